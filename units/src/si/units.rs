//! The unit constants, which `si` and `f32::si` both re-export. Each constant is a name and a
//! symbol; `unit!` looks its size up in the catalogue.

macro_rules! units {
    ($($name:ident $symbol:literal,)*) => {$(
        #[doc = concat!("The unit `", $symbol, "`.\n\n```")]
        #[doc = concat!("let unit = units::si::", stringify!($name), ";")]
        #[doc = concat!("assert_eq!(unit.format(2.0 * unit).to_string(), \"2 ", $symbol, "\");\n```")]
        pub const $name: crate::Unit![$symbol] = crate::unit!($symbol);
    )*};
}

units! {
    // Base units.
    METER "m", METRE "m", KILOGRAM "kg", SECOND "s", AMPERE "A", KELVIN "K", MOLE "mol",
    CANDELA "cd", BIT "bit",
    // Units with special names.
    RADIAN "rad", STERADIAN "sr", HERTZ "Hz", NEWTON "N", PASCAL "Pa", JOULE "J", WATT "W",
    COULOMB "C", VOLT "V", FARAD "F", OHM "Ω", SIEMENS "S", WEBER "Wb", TESLA "T", HENRY "H",
    DEGREE_CELSIUS "°C", LUMEN "lm", LUX "lx", BECQUEREL "Bq", GRAY "Gy", SIEVERT "Sv", KATAL "kat",
    // Other units in common use.
    MINUTE "min", HOUR "h", DAY "d", WEEK "week", YEAR "yr", AU "au", DEGREE "deg",
    ARCMINUTE "arcmin", ARCSECOND "arcsec", REVOLUTION "rev", HECTARE "ha", LITER "L", LITRE "L",
    TONNE "t", DALTON "Da", ELECTRONVOLT "eV", BAR "bar", ATMOSPHERE "atm", ANGSTROM "Å",
    PERCENT "%", BYTE "B", RPM "rpm", WATT_HOUR "Wh", AMPERE_HOUR "Ah", CALORIE "cal",
    LIGHT_YEAR "ly", PARSEC "pc",
    // With prefixes.
    KILOMETER "km", KILOMETRE "km", CENTIMETER "cm", CENTIMETRE "cm", MILLIMETER "mm",
    MILLIMETRE "mm", MICROMETER "μm", MICROMETRE "μm", NANOMETER "nm", NANOMETRE "nm", GRAM "g",
    MILLIGRAM "mg", MILLISECOND "ms", MICROSECOND "μs", NANOSECOND "ns", MILLILITER "mL",
    MILLILITRE "mL", KILOWATT "kW", KILOWATT_HOUR "kWh",
    // Customary units; the gallon is the US one.
    INCH "in", FOOT "ft", YARD "yd", MILE "mi", NAUTICAL_MILE "nmi", KNOT "kn", ACRE "ac",
    GALLON "gal", OUNCE "oz", POUND_MASS "lb", POUND_FORCE "lbf", PSI "psi", HORSEPOWER "hp",
    DEGREE_FAHRENHEIT "°F",
}
