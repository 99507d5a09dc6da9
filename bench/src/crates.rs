//! Crates that are generated under `target`, to be built and timed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::programs::{ROOT, cargo, run};
use crate::timing;

/// The first release.
const RELEASE: &str = "e1d119b";

/// The line of a manifest for this library.
pub fn current() -> String {
    format!("units = {{ path = {:?} }}", Path::new(ROOT).join("../units"))
}

/// The same for its first release, which is taken from git.
pub fn first_release() -> String {
    let folder = Path::new(ROOT).join("target/generated").join(RELEASE);
    if !folder.join("Cargo.toml").exists() {
        fs::create_dir_all(&folder).unwrap();
        let archive = folder.join("source.tar");
        run(Command::new("git")
            .current_dir(Path::new(ROOT).join(".."))
            .args(["archive", RELEASE, "-o"])
            .arg(&archive));
        run(Command::new("tar").current_dir(&folder).arg("xf").arg(&archive));
    }
    format!("units = {{ path = {:?} }}", folder.join("units"))
}

pub struct Crate {
    folder: PathBuf,
    source: String,
}

impl Crate {
    pub fn new(name: &str, dependency: &str, source: String) -> Crate {
        let folder = Path::new(ROOT).join("target/generated").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]\n\
             [profile.release]\nstrip = true\n[dependencies]\n{dependency}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/main.rs"), &source).unwrap();
        run(cargo(&folder).arg("fetch"));
        Crate { folder, source }
    }

    fn build(&self) -> f64 {
        timing::seconds(|| drop(run(cargo(&self.folder).args(["build", "--offline"]))))
    }

    /// With the dependencies built. Crates of one name share a folder, and so share those.
    pub fn rebuild(&self) -> f64 {
        fs::write(self.folder.join("src/main.rs"), &self.source).unwrap();
        self.build()
    }

    pub fn cold_build(&self) -> f64 {
        run(cargo(&self.folder).arg("clean"));
        self.rebuild()
    }

    /// Builds it for release, and gives the program.
    pub fn optimised(&self) -> PathBuf {
        run(cargo(&self.folder).args(["build", "--release"]));
        self.folder.join("target/release/program")
    }

    pub fn stripped_kibibytes(&self) -> f64 {
        fs::metadata(self.optimised()).unwrap().len() as f64 / 1024.0
    }
}

/// The best time of each crate, taken in turn so that a busy minute falls on them all.
pub fn race<const N: usize>(
    rounds: usize,
    crates: [&Crate; N],
    time: fn(&Crate) -> f64,
) -> [f64; N] {
    (0..rounds).fold([f64::INFINITY; N], |best, _| {
        std::array::from_fn(|at| best[at].min(time(crates[at])))
    })
}
