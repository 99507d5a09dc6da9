//! Physical constants, with the values of CODATA 2022.
//!
//! Those that follow exactly from the seven defining constants are computed from them, and so have
//! more digits than CODATA prints.
//!
//! # Where radians enter
//!
//! Angle is a dimension here. [`PLANCK_CONSTANT`] is energy per frequency, in `J*s`.
//! [`REDUCED_PLANCK_CONSTANT`] is energy per angular velocity, in `J*s/rad`, so it is an
//! [`AngularMomentum`](crate::si::AngularMomentum). The gyromagnetic ratios give an angular
//! velocity, in `rad/(s*T)`. [`LUMINOUS_EFFICACY`] holds the steradian of the lumen. No other
//! constant has radians; [`without_radians`](crate::Quantity::without_radians) drops them where a
//! textbook formula has none.
//!
//! ```
//! use units::constants::{PLANCK_CONSTANT, REDUCED_PLANCK_CONSTANT};
//! use units::{qty, si::Energy};
//!
//! let by_frequency: Energy = PLANCK_CONSTANT * qty!(1 Hz);
//! let by_rotation: Energy = REDUCED_PLANCK_CONSTANT * qty!(1 rev/s);
//! assert!((by_frequency / by_rotation - 1.0).abs() < 1e-15);
//! ```

/// Declares constants from lines of the form `NAME: "unit" = "definition" => expected, "doc";`.
///
/// Only the doctest uses `expected`. It is the SI value from NIST's table of CODATA 2022, as a
/// plain Rust literal that none of our code reads. NIST cuts the derived exact constants off after
/// ten digits, so those were worked out to twenty in decimal arithmetic, from NIST's defining
/// values.
macro_rules! constants {
    ($float:ident $module:literal $($name:ident: $unit:literal = $value:literal => $expected:literal, $doc:literal;)*) => {$(
        #[doc = concat!($doc, ": `", $value, "`.\n\n```")]
        #[doc = concat!("let constant: units::Qty![\"", $unit, "\", ", stringify!($float), "] = ", $module, "::", stringify!($name), ";")]
        #[doc = concat!("assert_eq!(constant.si_value(), ", stringify!($expected), ");\n```")]
        pub const $name: crate::Qty![$unit, $float] = crate::qty!($value, $float);
    )*};
}

/// Declares every constant in one float type. `$module` is the path that the doctests use.
macro_rules! table {
    ($float:ident $module:literal) => {
        $crate::constants::constants! { $float $module
            // The seven that define the SI, and two that are fixed by convention.
            CAESIUM_FREQUENCY: "Hz" = "9 192 631 770 Hz" => 9192631770.0, "The hyperfine transition frequency of caesium-133";
            SPEED_OF_LIGHT: "m/s" = "299 792 458 m/s" => 299792458.0, "The speed of light in vacuum, *c*";
            PLANCK_CONSTANT: "J*s" = "6.626 070 15e-34 J*s" => 6.62607015e-34, "The Planck constant, *h*";
            ELEMENTARY_CHARGE: "C" = "1.602 176 634e-19 C" => 1.602176634e-19, "The elementary charge, *e*";
            BOLTZMANN_CONSTANT: "J/K" = "1.380 649e-23 J/K" => 1.380649e-23, "The Boltzmann constant, *k*";
            AVOGADRO_CONSTANT: "1/mol" = "6.022 140 76e23 / mol" => 6.02214076e23, "The Avogadro constant";
            LUMINOUS_EFFICACY: "lm/W" = "683 lm/W" => 683.0, "The luminous efficacy of radiation at 540 THz";
            STANDARD_GRAVITY: "m/s^2" = "9.806 65 m/s^2" => 9.80665, "The standard acceleration of gravity";
            STANDARD_ATMOSPHERE: "Pa" = "101 325 Pa" => 101325.0, "The standard atmosphere";

            // Exact, because they follow from the seven.
            REDUCED_PLANCK_CONSTANT: "J*s/rad" = "6.62607015e-34 J*s/rev" => 1.0545718176461563913e-34, "The Planck constant per turn, *ħ*";
            GAS_CONSTANT: "J/(mol*K)" = "6.02214076e23 * 1.380649e-23 J/(mol*K)" => 8.31446261815324, "The molar gas constant, *R*";
            FARADAY_CONSTANT: "C/mol" = "6.02214076e23 * 1.602176634e-19 C/mol" => 9.64853321233100184e4, "The charge of a mole of protons";
            STEFAN_BOLTZMANN_CONSTANT: "W/(m^2*K^4)" =
                "2 pi^5 (1.380649e-23 J/K)^4 / (15 (6.62607015e-34 J*s)^3 c^2)" => 5.670374419184429454e-8, "The Stefan-Boltzmann constant, *σ*";
            WIEN_CONSTANT: "m*K" =
                "6.62607015e-34 J*s*c / (4.965114231744276304 * 1.380649e-23 J/K)" => 2.8977719551851726615e-3, "Wien's wavelength displacement constant";
            MAGNETIC_FLUX_QUANTUM: "Wb" = "6.62607015e-34 J*s / (2 * 1.602176634e-19 C)" => 2.0678338484619293231e-15, "The magnetic flux quantum, *h*/2*e*";
            CONDUCTANCE_QUANTUM: "S" = "2 (1.602176634e-19 C)^2 / (6.62607015e-34 J*s)" => 7.7480917298636506467e-5, "The conductance quantum, 2*e*²/*h*";
            JOSEPHSON_CONSTANT: "Hz/V" = "2 * 1.602176634e-19 C / (6.62607015e-34 J*s)" => 4.8359784841698363245e14, "The Josephson constant, 2*e*/*h*";
            VON_KLITZING_CONSTANT: "Ω" = "6.62607015e-34 J*s / (1.602176634e-19 C)^2" => 2.581280745930450666e4, "The von Klitzing constant, *h*/*e*²";

            // Measured.
            GRAVITATIONAL_CONSTANT: "m^3/(kg*s^2)" = "6.674 30e-11 m^3/(kg*s^2)" => 6.67430e-11, "The Newtonian constant of gravitation, *G*";
            FINE_STRUCTURE_CONSTANT: "1" = "7.297 352 5643e-3" => 7.2973525643e-3, "The fine-structure constant, *α*";
            VACUUM_PERMITTIVITY: "F/m" = "8.854 187 8188e-12 F/m" => 8.8541878188e-12, "The electric permittivity of vacuum, *ε*₀";
            VACUUM_PERMEABILITY: "H/m" = "1.256 637 061 27e-6 H/m" => 1.25663706127e-6, "The magnetic permeability of vacuum, *μ*₀";
            VACUUM_IMPEDANCE: "Ω" = "376.730 313 412 Ω" => 376.730313412, "The characteristic impedance of vacuum";
            ELECTRON_MASS: "kg" = "9.109 383 7139e-31 kg" => 9.1093837139e-31, "The mass of the electron";
            PROTON_MASS: "kg" = "1.672 621 925 95e-27 kg" => 1.67262192595e-27, "The mass of the proton";
            NEUTRON_MASS: "kg" = "1.674 927 500 56e-27 kg" => 1.67492750056e-27, "The mass of the neutron";
            MUON_MASS: "kg" = "1.883 531 627e-28 kg" => 1.883531627e-28, "The mass of the muon";
            DEUTERON_MASS: "kg" = "3.343 583 7768e-27 kg" => 3.3435837768e-27, "The mass of the deuteron";
            ALPHA_PARTICLE_MASS: "kg" = "6.644 657 3450e-27 kg" => 6.6446573450e-27, "The mass of the alpha particle";
            ATOMIC_MASS_CONSTANT: "kg" = "1 u" => 1.66053906892e-27, "A twelfth of the mass of carbon-12";
            RYDBERG_CONSTANT: "1/m" = "10 973 731.568 157 / m" => 10973731.568157, "The Rydberg constant, in waves per metre";
            BOHR_RADIUS: "m" = "5.291 772 105 44e-11 m" => 5.29177210544e-11, "The Bohr radius";
            HARTREE_ENERGY: "J" = "1 E_h" => 4.3597447222060e-18, "The Hartree energy";
            CLASSICAL_ELECTRON_RADIUS: "m" = "2.817 940 3205e-15 m" => 2.8179403205e-15, "The classical radius of the electron";
            COMPTON_WAVELENGTH: "m" = "2.426 310 235 38e-12 m" => 2.42631023538e-12, "The Compton wavelength of the electron";
            THOMSON_CROSS_SECTION: "m^2" = "6.652 458 7051e-29 m^2" => 6.6524587051e-29, "The Thomson cross section";
            BOHR_MAGNETON: "J/T" = "9.274 010 0657e-24 J/T" => 9.2740100657e-24, "The Bohr magneton";
            NUCLEAR_MAGNETON: "J/T" = "5.050 783 7393e-27 J/T" => 5.0507837393e-27, "The nuclear magneton";
            ELECTRON_G_FACTOR: "1" = "-2.002 319 304 360 92" => -2.00231930436092, "The *g* factor of the electron";
            ELECTRON_GYROMAGNETIC_RATIO: "rad/(s*T)" = "1.760 859 627 84e11 rad/(s*T)" => 1.76085962784e11, "The size of the electron's gyromagnetic ratio";
            PROTON_GYROMAGNETIC_RATIO: "rad/(s*T)" = "2.675 221 8708e8 rad/(s*T)" => 2.6752218708e8, "The gyromagnetic ratio of the proton";
            PLANCK_LENGTH: "m" = "1.616 255e-35 m" => 1.616255e-35, "The Planck length";
            PLANCK_MASS: "kg" = "2.176 434e-8 kg" => 2.176434e-8, "The Planck mass";
            PLANCK_TIME: "s" = "5.391 247e-44 s" => 5.391247e-44, "The Planck time";
        }
    };
}

pub(crate) use {constants, table};

table!(f64 "units::constants");
