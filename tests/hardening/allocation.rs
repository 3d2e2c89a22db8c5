//! Reading, converting and writing allocate nothing, from the very first call.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::io::Write;

use units::{
    Converter, Domain, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Registry, Style, quantity, unit,
};

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes straight on to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

fn show(value: impl std::fmt::Display) {
    write!(&mut [0; 1024][..], "{value} {value:#} {value:>30.2}").unwrap();
}

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| drop(black_box(Box::new(1)))), 1);
}

#[test]
fn reading_and_writing() {
    let texts = "kPa|J/(mol*K)|miles per hour|US dry pint|µW/cm²|nV/sqrt(Hz)|$/oz{some long name}|r20:KGM|3 ft + 2 in|dBm|Stunde";
    let count = allocations(|| {
        for text in texts.split('|') {
            let unit: PreciseUnit = text.parse().unwrap();
            show(unit);
            show((1500.0 * unit).with_best_prefix());
            for style in [Style::Words, Style::Ucum, Style::Udunits, Style::Latex] {
                unit.display(style).map_or_else(show, show);
            }
        }
        show("two and a half hours".parse::<PreciseMeasurement>().unwrap());
        show("6.67430(15)e-11 m^3/(kg*s^2)".parse::<PreciseUncertainMeasurement>().unwrap());
        show("10000 ft".parse::<quantity!("m")>().unwrap());
        show("kg/meetr".parse::<PreciseUnit>().unwrap_err());
        show(Registry::new().with_domain(Domain::Ucum).parse_unit("10*3/uL").unwrap());
    });
    assert_eq!(count, 0);
}

#[test]
fn users_units() {
    let mut registry = Registry::new();
    registry.define("pallet", unit!("48 kg")).unwrap();
    assert_eq!(allocations(|| show(registry.display(registry.parse_unit("pallets/day").unwrap()))), 0);
}

#[test]
fn inference_and_its_errors() {
    let count = allocations(|| {
        for text in ["20 C", "180C/350F", "70 degrees", "3 kg", "5 blorp"] {
            Registry::new().infer(text, unit!("K")).map_or_else(show, |read| read.guesses().for_each(show));
        }
        show("12 oz".parse::<quantity!("mL")>().unwrap_err());
    });
    assert_eq!(count, 0);
}

#[test]
fn converting() {
    let pairs = black_box([
        (unit!("ft"), unit!("m")),
        (unit!("degF"), unit!("K")),
        (unit!("dBm"), unit!("W")),
        (unit!("kg"), unit!("N")),
    ]);
    let count = allocations(|| {
        for (from, to) in pairs {
            Converter::assuming(from, to).unwrap().apply_slice(black_box(&mut [1.5f64; 100]));
            (2.0 * from).value_as(to).map_or_else(show, show);
        }
    });
    assert_eq!(count, 0);
}
