//! Custom units and bases from `define!`, both in this crate and from the crate `defining`.

use defining::site::{TURN, plant};
use defining::{Price, TARIFF, shop};
use serde::{Deserialize, Serialize};
use units::dim::{Over, Quotient, s};
use units::si::*;
use units::{DynQuantity, ErrorKind, Formats, Quantity, Reader, Style, parse, qty};

type Money = shop::Qty!["EUR"];

#[test]
fn custom_bases_cancel_to_the_plain_type_in_any_order() {
    let (money, width, time) = (shop::qty!(6 EUR), shop::qty!(2 px), qty!(3 s));
    type Odd = shop::Qty!["EUR*px/s"];
    let all: [Odd; 3] = [money * width / time, width / time * money, time.recip() * money * width];
    assert_eq!(all, [shop::qty!(4 px*EUR/s); 3]);
    let plain: Frequency = all[0] / width / money;
    let ratio: Ratio = money.powi::<2>().sqrt().powi::<0>();
    assert_eq!((plain, ratio), (qty!(1 Hz) / 3.0, qty!(1)));
    assert_eq!(TARIFF * qty!(2 MWh), shop::qty!(0.6 kEUR));
    assert_eq!(shop::qty!(8 fur), qty!(1 mi));
    assert_eq!((size_of::<Price>(), size_of::<DynQuantity>()), (8, 24));
}

#[test]
fn custom_bases_take_roots_radians_and_generic_code() {
    fn rate<D: Over<s>>(change: Quantity<D>, time: Time) -> Quantity<Quotient<D, s>> {
        change / time
    }
    assert_eq!(rate(TURN, qty!(2 s)), plant::qty!(2.048 ktick/s));
    assert_eq!(shop::qty!(9 px).sqrt(), shop::qty!("3 px^(1/2)"));
    assert_eq!((TURN / qty!(2 rad)).without_radians(), TURN / 2.0);
    assert_eq!(TURN.with_radians::<-1>(), plant::qty!(4096 tick/rad));
    assert_eq!(shop::qty!(2 px/K) * qty!(0 degC), shop::qty!(546.3 px));
}

#[test]
fn a_type_holds_nine_custom_bases_and_all_built_in_ones() {
    let custom = plant::qty!(2 tick*part*USD*t_CO2/(b1*b2*b3*b4*b5));
    let all = custom * qty!(3 rad*kg*m*K*mol*A*cd*bit*s);
    assert_eq!(all / custom, qty!(3 rad*kg*m*K*mol*A*cd*bit*s));
    assert_eq!(parse(&all.to_string()), Ok(all));
}

#[test]
fn the_bases_of_two_modules_meet() {
    let (money, parts) = (shop::qty!(6 EUR), plant::qty!(1 box));
    let each = money / parts;
    assert_eq!(each, parts.recip() * money);
    assert_eq!(
        (each * plant::qty!(2 part), each.to_string()),
        (shop::qty!(1 EUR), "0.5 EUR/part".into())
    );
    assert_eq!(parse("600 cent/box"), Ok(each));
}

#[test]
fn a_type_prints_its_custom_symbols_and_reads_them_back() {
    macro_rules! prints {
        ($($quantity:expr => $text:literal,)*) => {$(
            let quantity = $quantity;
            assert_eq!(quantity.to_string(), $text);
            assert_eq!(quantity.display_auto().to_string(), $text);
            for style in [Style::Plain, Style::Unicode, Style::Underscore, Style::Brackets] {
                let formats = Formats::new().style(style).arithmetic(false).output(units::unit!("mm"));
                assert_eq!(formats.parse(&formats.display(quantity).to_string()), Ok(quantity));
            }
        )*};
    }
    prints! {
        shop::qty!(6000 EUR) => "6000 EUR",
        shop::qty!(2 EUR/J) => "2 EUR/J",
        shop::qty!(2 EUR/m^2) => "2 EUR/m^2",
        shop::qty!(2 px/s) => "2 px/s",
        shop::qty!(2 px*s) => "2 px*s",
        shop::qty!(2 px*m/s) => "2 px*m/s",
        shop::qty!(2 m/px) => "2 m/px",
        shop::qty!(2 K/px^2) => "2 K/px^2",
        shop::qty!(2/(px*EUR)) => "2 px^-1*EUR^-1",
        shop::qty!("2 EUR/px^(1/2)") => "2 EUR/px^(1/2)",
        plant::qty!(2 USD/t_CO2) => "2 $/t_CO2",
    }
    assert_eq!(TARIFF.display_in(shop::unit!("cent/kWh")).to_string(), "30 cent/kWh");
    assert_eq!(shop::qty!(600 EUR).value_in(shop::unit!("kEUR")), 0.6);
}

#[test]
fn custom_spellings_are_read_as_the_catalogue_s_are() {
    for (text, euros) in [
        ("5€", 5.0),
        ("1,5 k€", 1500.0),
        ("2 Euros", 2.0),
        ("3 kiloeuro", 3000.0),
        ("5 EUR 25 cent", 5.25),
        ("1 MEUR - 1 kEUR", 999e3),
        ("2 kWh * 25 cent per kWh", 0.5),
        ("4 px * 2 EUR/pixel", 8.0),
        ("0", 0.0),
    ] {
        assert_eq!(parse(text), Ok(Money::from_si(euros)), "{text}");
    }
    assert_eq!(parse("2 US dollars"), Ok(plant::qty!(2 USD)));
    assert_eq!(parse("1 pallet/shift"), Ok(plant::qty!(288 part/(450 min))));
    assert_eq!(parse("[1, 2] k€"), Ok([shop::qty!(1 kEUR), shop::qty!(2 kEUR)]));
    assert_eq!(shop::formats().parse("8 furlongs"), Ok(qty!(1 mi)));
    assert_eq!(Formats::new().ignore_case(true).parse("5 keur"), Ok(shop::qty!(5 kEUR)));
    assert_eq!(shop::qty!(Price: 30 cent/kWh), TARIFF);
    assert_eq!(shop::qty!({ 3.0 } kEUR), shop::qty!(3000 EUR));
}

#[test]
fn other_text_is_refused_in_the_user_s_symbols() {
    use ErrorKind::*;

    for (text, kind, words) in [
        ("5", MissingUnit, "expected a quantity in EUR, such as `2.5 EUR`"),
        ("5 %", Mismatch, "expected a quantity in EUR, found a plain number"),
        ("5 px", Mismatch, "expected a quantity in EUR, found a quantity in px"),
        ("5 EUR/kWh", Mismatch, "found a quantity in EUR/J"),
        ("5 EUR + 2 px", Mismatch, "found a quantity in px"),
        ("5 EUR + 2", Mismatch, "found a plain number"),
        ("5 EUR 3 px", Mismatch, "px"),
        ("5 EUR (20%)", Ambiguous, "(20%)"),
        ("5 EUR 20%", Ambiguous, "20%"),
        ("5 keur", UnknownUnit, "did you mean `kEUR`"),
        ("5 euor", UnknownUnit, "did you mean `euro`"),
        ("5 mEUR", UnknownUnit, "mEUR"),
        ("5 USD", UnknownUnit, "USD"),
    ] {
        let error = parse::<Money>(text).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
        assert_ne!(error.suggestion(), Some("MEUR"));
    }
    let assuming = Formats::new().assume(units::unit!("%"));
    assert_eq!(assuming.parse::<Money>("5").unwrap_err().kind(), MissingUnit);
}

#[test]
fn a_custom_base_is_never_a_plain_number() {
    let formats = shop::formats();
    for text in ["5 EUR", "5 px/s", "5 EUR/px"] {
        let errors = [
            formats.parse::<DynQuantity>(text).unwrap_err(),
            formats.parse::<Ratio>(text).unwrap_err(),
            formats.parse::<Frequency>(text).unwrap_err(),
            formats.parse::<units::DynUnit>(&text[2..]).unwrap_err(),
            formats.convert::<DynQuantity>(&formats.scan(text).unwrap().0).unwrap_err(),
        ];
        assert_eq!(errors.map(|error| error.kind()), [ErrorKind::Mismatch; 5], "{text}");
    }
    let errors = [
        formats.parse::<Temperature>("5 K/px").unwrap_err(),
        DynQuantity::from(qty!(5)).value_in(shop::unit!("cent")).unwrap_err(),
        "%".parse::<units::DynUnit>().unwrap().format(shop::qty!(5 EUR)).unwrap_err(),
    ];
    assert_eq!(errors.map(|error| error.kind()), [ErrorKind::Mismatch; 3]);
    assert_eq!(formats.parse("50 cent/EUR"), Ok(DynQuantity::from(qty!(0.5))));
}

#[test]
fn custom_units_are_scanned_and_streamed() {
    let (found, rest) = shop::formats().scan("30 cent/kWh at night").unwrap();
    assert_eq!((found.convert(), rest), (Ok(TARIFF), " at night"));
    let read: Vec<Money> =
        Reader::new("5 € 200 €, 1 EUR 50 cent\n7".as_bytes()).filter_map(Result::ok).collect();
    assert_eq!(read, [5.0, 200.0, 1.5].map(Money::from_si));
}

type Cents = shop::Scaled!["cent", i64];

#[test]
fn an_integer_quantity_can_be_in_a_custom_unit() {
    const FEE: Cents = shop::scaled!(2.5 EUR);
    assert_eq!((FEE.count(), FEE.to_string()), (250, "250 (1/100 EUR)".into()));
    assert_eq!([parse("2.50 €"), parse(&FEE.to_string())], [Ok(FEE), Ok(FEE)]);
    assert_eq!(Money::from(FEE), shop::qty!(2.5 EUR));
    assert_eq!(<plant::Scaled!["tick", i32]>::new(-7).to_string(), "-7 tick");
}

shop::serde_unit!(mod cents_per_kwh = "cent/kWh", number);

#[derive(Serialize, Deserialize, PartialEq, Debug, schemars::JsonSchema)]
struct Invoice {
    total: Money,
    scale: shop::Qty!["m/px", f32],
    fee: Cents,
    #[serde(with = "cents_per_kwh")]
    tariff: Price,
    tyre: GaugePressure,
    #[schemars(skip)]
    at: units::Point<Time, ()>,
}

fn invoice() -> Invoice {
    Invoice {
        total: shop::qty!(1.234 EUR),
        scale: shop::qty!(0.25f32 m/px),
        fee: Cents::new(250),
        tariff: TARIFF,
        tyre: qty!(GaugePressure: 2.2 barg),
        at: units::Point::after_origin(qty!(5 s)),
    }
}

fn stored_bytes() -> Vec<u8> {
    crate::stored::bytes(include_str!("../fixtures/v4.postcard.hex"))
}

#[test]
fn stored_data_is_what_the_samples_hold() {
    let json = include_str!("../fixtures/v4.json");
    assert_eq!(
        serde_json::to_value(invoice()).unwrap(),
        json.parse::<serde_json::Value>().unwrap()
    );
    assert_eq!(postcard::to_allocvec(&invoice()).unwrap(), stored_bytes());
    let german =
        Formats::new().decimal_mark(units::DecimalMark::Comma).define("EUR", "kg").unwrap();
    german.scoped(|| {
        assert_eq!(serde_json::from_str::<Invoice>(json).unwrap(), invoice());
        assert_eq!(postcard::from_bytes::<Invoice>(&stored_bytes()).unwrap(), invoice());
    });
}

units::define!(mod later in crate::own_units = "
    GBP = base
    EUR = base
    px = base
");

#[test]
fn stored_data_names_its_bases() {
    type Reordered = (later::Qty!["EUR"], later::Qty!["m/px", f32]);
    let read: Reordered = postcard::from_bytes(&stored_bytes()).unwrap();
    assert_eq!(read, (later::qty!(1.234 EUR), later::qty!(0.25f32 m/px)));
    let errors = [
        postcard::from_bytes::<later::Qty!["GBP"]>(&stored_bytes()).unwrap_err(),
        postcard::from_bytes::<plant::Qty!["USD"]>(&stored_bytes()).unwrap_err(),
    ];
    assert_eq!(errors, [const { postcard::Error::SerdeDeCustom }; 2]);
    for json in ["5", r#"{ "value": 5, "unit": {} }"#, r#"{ "value": 5, "unit": "" }"#] {
        let error = serde_json::from_str::<Money>(json).unwrap_err().to_string();
        assert!(error.contains("expected a quantity in EUR"), "{json}: {error}");
    }
    let apart = serde_json::from_str::<Money>(r#"{ "value": 5, "unit": "k€" }"#);
    assert_eq!(apart.unwrap(), shop::qty!(5 kEUR));
}

#[test]
fn a_schema_names_the_user_s_unit() {
    let schema = schemars::schema_for!(Invoice).to_value();
    let money = &schema["$defs"]["Quantity EUR"];
    assert_eq!(
        (&money["examples"][0], &money["anyOf"][2]),
        (&"2.5 EUR".into(), &serde_json::json!({ "const": 0 }))
    );
    assert_eq!(
        schema["$defs"]["GaugePressure"]["description"],
        "A number and a unit: gauge pressure (Pa(g))"
    );
}

#[test]
fn a_field_of_a_module_reads_that_module_s_units() {
    shop::serde_unit!(mod furlongs = "fur", text);
    #[derive(Deserialize)]
    struct Race(#[serde(with = "furlongs")] Vec<Length>);

    let races = r#"["8 fur", "8.0fur", "8 furlongs", {"value": 8, "unit": "fur"}, 8, "1 mi"]"#;
    assert_eq!(serde_json::from_str::<Race>(races).unwrap().0, [qty!(1 mi); 6]);
    assert_eq!(serde_json::from_str::<Race>(r#""[8, 8] fur""#).unwrap().0, [qty!(1 mi); 2]);
}

#[test]
fn what_only_looks_like_a_quantity_of_custom_bases_is_refused() {
    let refusal = |error: units::Error| error.kind();
    assert_eq!(
        parse::<plant::Qty!["tick/rev"]>("1024 tick").map_err(refusal),
        Err(ErrorKind::Mismatch)
    );
    assert_eq!(
        parse::<shop::Qty!["px"]>("1920×1080 px").map_err(refusal),
        Err(ErrorKind::Ambiguous)
    );
    assert_eq!(parse::<Money>("12/15 EUR").map_err(refusal), Err(ErrorKind::Ambiguous));
    for text in ["€5", "-€ 5.50"] {
        assert!(
            parse::<Money>(text).unwrap_err().to_string().contains("before its number"),
            "{text}"
        );
    }
    assert_eq!(
        ["(12/15) EUR", "0.8 eur"].map(|text| parse::<Money>(text).unwrap()),
        [shop::qty!(0.8 EUR); 2]
    );
    assert_eq!(shop::qty!(Money: 5 eur), shop::qty!(5 EUR));
}

#[test]
fn a_spelling_with_two_definitions_is_ambiguous() {
    let formats = Formats::new().definitions("fur = 200 m").unwrap();
    assert_eq!(
        formats.parse::<shop::Qty!["EUR/m"]>("1 EUR/fur").unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
}

// These compiled before the catalogue had the rydberg (`Ry`, `mRy`), and so must go on compiling.
units::define!(mod lab in crate::own_units = "Ry = 3 J; prefixes m; names rydberg");
units::define!(mod rail in crate::own_units = "Ry = base\nRYDBERG = 2 Ry");

#[test]
fn a_module_s_unit_wins_over_one_that_was_added_to_the_catalogue() {
    assert_eq!([lab::qty!(2 Ry), lab::qty!(2000 mRy), lab::qty!(2 rydbergs)], [qty!(6 J); 3]);
    assert_eq!(lab::qty!(Energy: 2 Ry), qty!(6 J));
    assert_eq!(<lab::Scaled!["Ry", i32]>::new(2).to_string(), "2 (3 J)");
    let printed = qty!(6 J).display_in(lab::unit!("Ry")).to_string();
    assert_eq!((&*printed, lab::formats().parse(&printed)), ("2 Ry", Ok(qty!(6 J))));
    assert_eq!(qty!(2 Ry), qty!(1 E_h));
}

#[test]
fn a_base_may_have_a_symbol_that_was_added_to_the_catalogue() {
    let four: rail::Qty!["Ry"] = rail::qty!(2 rydberg);
    assert_eq!(four.to_string(), "4 Ry");
    assert_eq!([parse("4 Ry"), parse("2 rydberg")], [Ok(four), Ok(four)]);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&four).unwrap()), Ok(four));
}

#[test]
fn a_field_of_a_module_reads_its_unit_and_not_the_added_one() {
    lab::serde_unit!(mod in_ry = "Ry", text);
    #[derive(Serialize, Deserialize)]
    struct Gaps(#[serde(with = "in_ry")] Vec<Energy>);

    let read: Gaps =
        serde_json::from_str(r#"["2 Ry", "2.0Ry", {"value": 2, "unit": "Ry"}]"#).unwrap();
    assert_eq!(read.0, [qty!(6 J); 3]);
    assert_eq!(serde_json::to_string(&read).unwrap(), r#"["2 Ry","2 Ry","2 Ry"]"#);
    assert_eq!(serde_json::from_str::<Gaps>(r#""[2, 2] Ry""#).unwrap().0, [qty!(6 J); 2]);
}
