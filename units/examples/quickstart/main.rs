//! Sizes a pump's motor from a config file in mixed units.
//!
//! `cargo run --example quickstart [FILE]`; with no file, it reads the `pump.toml` beside this one.

#[path = "../support/text_file.rs"]
mod text_file;

use std::io::BufReader;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use serde::Deserialize;
use units::si::{
    AngularVelocity, Density, Length, Power, Pressure, Ratio, SpecificHeatCapacity, Temperature,
    Torque, Velocity, VolumetricFlow,
};
use units::{qty, unit};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    pump: Pump,
    pipe: Pipe,
    fluid: Fluid,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pump {
    flow: VolumetricFlow,
    head: Length,
    speed: AngularVelocity,
    efficiency: Ratio,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pipe {
    bore: Length,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fluid {
    density: Density,
    specific_heat: SpecificHeatCapacity,
    temperature: Temperature,
}

fn report(Config { pump, pipe, fluid }: &Config) {
    let pressure: Pressure = fluid.density * qty!(9.80665 m/s^2) * pump.head;
    let shaft: Power = pressure * pump.flow / pump.efficiency;
    let torque: Torque = shaft / pump.speed;
    let velocity: Velocity = pump.flow / (qty!(pi / 4) * pipe.bore * pipe.bore);
    let lost: Power = shaft * (1.0 - pump.efficiency);
    let outlet: Temperature =
        fluid.temperature + lost / (pump.flow * fluid.density * fluid.specific_heat);

    println!("flow           {:.1}", pump.flow.display_in(unit!("m³/h")));
    println!("pressure rise  {:.2}", pressure.display_in(unit!("bar")));
    println!("shaft power    {:.2} ({:.1})", shaft.display_auto(), shaft.display_in(unit!("hp")));
    println!("torque         {torque:.1}");
    println!("pipe velocity  {velocity:.2}");
    println!("outlet         {:.2}", outlet.display_in(unit!("°C")));
}

fn read(path: &Path) -> Result<String, String> {
    let lines = fs::File::open(path).and_then(|file| text_file::lines(BufReader::new(file)));
    let numbered = lines.map_err(|error| error.to_string())?.zip(1..);
    let with_ending = |(line, number): (text_file::Line, u32)| match line {
        Ok(line) => Ok(line + "\n"),
        Err(cause) => Err(format!("line {number}: {cause}")),
    };
    numbered.map(with_ending).collect()
}

fn parse(text: &str) -> Result<Config, String> {
    let explain = |error: &toml::de::Error, key: &str| {
        let line = 1 + text[..error.span().map_or(0, |span| span.start)].matches('\n').count();
        let has_hard_space = key.is_empty()
            && text.lines().nth(line - 1).is_some_and(|line| line.contains('\u{a0}'));
        let hint = if has_hard_space {
            " (TOML takes a non-breaking space only within quotes)"
        } else {
            ""
        };
        format!("line {line}: {key}{}{hint}", error.message())
    };
    let document = toml::Deserializer::parse(text).map_err(|error| explain(&error, ""))?;
    serde_path_to_error::deserialize(document)
        .map_err(|error| explain(error.inner(), &format!("{}: ", error.path())))
}

fn main() -> ExitCode {
    let path = env::args_os().nth(1);
    let path = path.as_ref().map(Path::new);
    let text = path.map_or(Ok(include_str!("pump.toml").into()), read);
    match text.and_then(|text| parse(&text)) {
        Ok(config) => {
            report(&config);
            ExitCode::SUCCESS
        }
        Err(cause) => {
            eprintln!("{}: {cause}", path.unwrap_or(Path::new("pump.toml")).display());
            ExitCode::FAILURE
        }
    }
}
