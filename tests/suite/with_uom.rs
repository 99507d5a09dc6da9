use serde::Deserialize;
use units::{DynQuantity, qty, si};
use uom::si::f64 as theirs;
use uom::si::{
    angle, angular_velocity, f32 as narrow, information, length, temperature_interval,
    thermodynamic_temperature,
};

macro_rules! assert_twins {
    ($($Theirs:ident $module:ident::$unit:ident = $ours:expr;)*) => {$({
        let (theirs, ours) = (theirs::$Theirs::new::<uom::si::$module::$unit>(2.0), $ours);
        assert_eq!((ours, theirs), (From::from(theirs), theirs::$Theirs::from(ours)), stringify!($Theirs));
        assert_eq!(DynQuantity::from(theirs), DynQuantity::from(ours), stringify!($Theirs));
        assert_eq!(theirs::$Theirs::try_from(DynQuantity::from(ours)), Ok(theirs), stringify!($Theirs));
    })*};
}

#[test]
fn quantities_convert_both_ways() {
    assert_twins! {
        Length length::kilometer = qty!(2 km);
        Ratio ratio::ratio = qty!(2);
        Capacitance capacitance::farad = qty!(2 F);
        MolarHeatCapacity molar_heat_capacity::joule_per_kelvin_mole = qty!(2 J/(mol*K));
        Luminance luminance::candela_per_square_meter = qty!(2 cd/m^2);
        Illuminance illuminance::lux = qty!(2 lx);
        Angle angle::radian = qty!(2 rad);
        SolidAngle solid_angle::steradian = qty!(2 sr);
        AngularVelocity angular_velocity::radian_per_second = qty!(2 rad/s);
        AngularAcceleration angular_acceleration::radian_per_second_squared = qty!(2 rad/s^2);
        Curvature curvature::radian_per_meter = qty!(2 rad/m);
        Torque torque::newton_meter = qty!(2 N*m/rad);
        Energy energy::joule = qty!(2 J);
        Frequency frequency::hertz = qty!(2 Hz);
        Radioactivity radioactivity::becquerel = qty!(2 Bq);
        Information information::kibibyte = qty!(2 KiB);
        InformationRate information_rate::bit_per_second = qty!(2 bit/s);
        TemperatureInterval temperature_interval::kelvin = qty!(2 K);
        ThermodynamicTemperature thermodynamic_temperature::degree_celsius = qty!(2 degC);
    }
    assert_eq!(si::Length::from(narrow::Length::new::<length::meter>(1.5)), qty!(1.5f32 m));
    assert_eq!(
        theirs::MomentOfInertia::from(qty!(2 kg*m^2/rad^2)),
        theirs::MomentOfInertia::from(qty!(2 kg*m^2))
    );
}

#[test]
fn kinds_are_kept_apart_at_run_time() {
    let any = |text: &str| text.parse::<DynQuantity>().unwrap();
    assert!(theirs::AngularVelocity::try_from(any("50 Hz")).is_err());
    assert!(theirs::Energy::try_from(any("2 N*m/rad")).is_err());
    assert!(theirs::Ratio::try_from(any("2 B")).is_err());
    assert!(theirs::TemperatureInterval::try_from(any("20 °C")).is_err());
    assert!(theirs::ThermodynamicTemperature::try_from(any("30 °C - 20 °C")).is_err());
}

#[test]
fn a_uom_field_is_filled_from_text_or_from_its_own_number() {
    #[derive(Deserialize)]
    struct Config {
        #[serde(deserialize_with = "units::deserialize_quantity")]
        length: theirs::Length,
        #[serde(deserialize_with = "units::deserialize_quantity")]
        sizes: Vec<theirs::Information>,
        #[serde(default, deserialize_with = "units::deserialize_quantity")]
        tilt: Option<narrow::Angle>,
        #[serde(default, deserialize_with = "units::deserialize_quantity")]
        spin: Option<theirs::AngularVelocity>,
        #[serde(deserialize_with = "units::deserialize_quantity")]
        set: theirs::ThermodynamicTemperature,
        #[serde(deserialize_with = "units::deserialize_quantity")]
        band: theirs::TemperatureInterval,
    }
    let own = serde_json::to_string(&theirs::Information::new::<information::bit>(64.0)).unwrap();
    let text =
        format!("{{ length: 1200 mm, sizes: [8 B, {own}], spin: 2.5, set: 20 °C, band: 9 °F }}");
    let config: Config = serde_norway::from_str(&text).unwrap();
    assert_eq!(config.length.get::<length::meter>(), 1.2);
    assert_eq!(
        config.sizes.iter().map(|size| size.get::<information::bit>()).collect::<Vec<_>>(),
        [64.0; 2]
    );
    assert_eq!(config.tilt.map(|tilt| tilt.get::<angle::radian>()), None);
    assert_eq!(config.spin.unwrap().get::<angular_velocity::radian_per_second>(), 2.5);
    assert_eq!(config.set.get::<thermodynamic_temperature::kelvin>(), 293.15);
    assert_eq!(config.band.get::<temperature_interval::kelvin>(), 5.0);
}
