use serde::Deserialize;
use units::{DynQuantity, ErrorKind, qty, si};

use crate::failures::assert_kind;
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
    assert_kind(theirs::AngularVelocity::try_from(any("50 Hz")), ErrorKind::Mismatch);
    assert_kind(theirs::Energy::try_from(any("2 N*m/rad")), ErrorKind::Mismatch);
    assert_kind(theirs::Ratio::try_from(any("2 B")), ErrorKind::Mismatch);
    assert_kind(theirs::TemperatureInterval::try_from(any("20 °C")), ErrorKind::Mismatch);
    assert_kind(
        theirs::ThermodynamicTemperature::try_from(any("30 °C - 20 °C")),
        ErrorKind::Mismatch,
    );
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

#[test]
fn each_of_the_117_names_converts_both_ways() {
    let mut count = 0;
    macro_rules! both_ways {
        ($Theirs:ident = $Ours:ident * $factor:literal) => {
            let ours = si::$Ours::from_si(2.0 * $factor);
            assert_eq!(theirs::$Theirs::from(ours).value, 2.0, stringify!($Theirs));
            assert_eq!(si::$Ours::from(theirs::$Theirs::from(ours)), ours, stringify!($Theirs));
            let ours: units::f32::si::$Ours = ours.to_f32();
            assert_eq!(units::f32::si::$Ours::from(narrow::$Theirs::from(ours)), ours);
            count += 1;
        };
        ($($Name:ident)*) => { $(both_ways!($Name = $Name * 1.0);)* };
    }
    both_ways! {
        Absement Acceleration Action AmountOfSubstance Angle AngularAbsement AngularAcceleration
        AngularJerk AngularMomentum AngularVelocity Area ArealDensityOfStates ArealHeatCapacity
        ArealMassDensity ArealNumberDensity ArealNumberRate AvailableEnergy Capacitance
        CatalyticActivity CatalyticActivityConcentration CompressibilityCoefficient Curvature
        DiffusionCoefficient DynamicViscosity ElectricCharge ElectricChargeArealDensity
        ElectricChargeLinearDensity ElectricChargeVolumetricDensity ElectricCurrent
        ElectricCurrentDensity ElectricDipoleMoment ElectricDisplacementField ElectricField
        ElectricFlux ElectricPermittivity ElectricPotential ElectricQuadrupoleMoment
        ElectricalConductance ElectricalConductivity ElectricalMobility ElectricalResistance
        ElectricalResistivity Energy Force Frequency FrequencyDrift HeatCapacity HeatFluxDensity
        HeatTransfer Illuminance Inductance InverseVelocity Jerk KinematicViscosity Length
        LinearDensityOfStates LinearMassDensity LinearNumberDensity LinearNumberRate
        LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength MagneticFlux
        MagneticFluxDensity MagneticPermeability Mass MassConcentration MassDensity MassFlux
        MassPerEnergy MassRate Molality MolarConcentration MolarEnergy MolarFlux MolarHeatCapacity
        MolarMass MolarRadioactivity MolarVolume MomentOfInertia Momentum Power PowerRate Pressure
        RadiantExposure Radioactivity Ratio ReciprocalLength SolidAngle SpecificArea
        SpecificHeatCapacity SpecificPower SpecificRadioactivity SpecificVolume
        SurfaceElectricCurrentDensity SurfaceTension TemperatureCoefficient TemperatureGradient
        TemperatureInterval ThermalConductance ThermalConductivity ThermalResistance
        ThermodynamicTemperature Time Torque Velocity Volume VolumeRate VolumetricDensityOfStates
        VolumetricHeatCapacity VolumetricNumberDensity VolumetricNumberRate VolumetricPowerDensity
    }
    both_ways!(Information = Information * 8.0);
    both_ways!(InformationRate = InformationRate * 8.0);
    both_ways!(MagneticMoment = MagneticDipoleMoment * 1.0);
    assert_eq!(count, 117);
}

#[test]
fn the_further_names_have_their_dimensions_and_change_no_text() {
    let _: si::AngularJerk = qty!(1 rad/s^2) / qty!(1 s);
    let _: si::Action = units::constants::PLANCK_CONSTANT;
    let _: si::Wavenumber = units::constants::RYDBERG_CONSTANT;
    let _: si::SpecificEnergy = qty!(43 MJ) / qty!(1 kg);
    let _: si::EnergyDensity = qty!(700 Wh) / qty!(1 L);
    let _: si::DoseRate = qty!(2 mSv) / qty!(1 yr);
    let _: si::Radiance = <si::RadiantIntensity>::from_si(1.0) / qty!(1 m^2);
    let _: si::Power = <si::RadiantIntensity>::from_si(1.0) * qty!(1 sr);
    let spring: si::Stiffness = qty!(2 N/m);
    assert_eq!(spring.to_string(), "2 kg*s^-2");
    let error = units::parse::<si::ElectricPotential>("2 A").unwrap_err();
    assert!(error.to_string().starts_with("expected voltage (V), found current (A)"), "{error}");
}
