//! One step of a gravitational n-body simulation, with typed vectors and with bare nalgebra.

use std::hint::black_box;

use nalgebra::Vector3;
use units::typed::constants::GRAVITATIONAL;
use units::typed::{Kilograms, Meters, MetersPerSecond, Seconds};

use crate::{Times, each, timing};

const BODIES: usize = 64;

/// A cache line each, or where the allocator put them would show as a difference.
#[repr(align(64))]
struct Body<Position, Velocity, Mass> {
    position: Position,
    velocity: Velocity,
    mass: Mass,
}

type Typed = Body<Meters<Vector3<f64>>, MetersPerSecond<Vector3<f64>>, Kilograms>;
type Bare = Body<Vector3<f64>, Vector3<f64>, f64>;

#[inline(never)]
fn typed_step(bodies: &mut [Typed], step: Seconds) {
    let mut rest = &mut *bodies;
    while let [body, others @ ..] = rest {
        for other in &mut *others {
            let offset = other.position - body.position;
            let square = offset.norm_squared();
            let kick = offset * (GRAVITATIONAL * step / (square * square.sqrt()));
            body.velocity += kick * other.mass;
            other.velocity -= kick * body.mass;
        }
        rest = others;
    }
    for body in bodies {
        body.position += body.velocity * step;
    }
}

#[inline(never)]
fn bare_step(bodies: &mut [Bare], step: f64) {
    let mut rest = &mut *bodies;
    while let [body, others @ ..] = rest {
        for other in &mut *others {
            let offset = other.position - body.position;
            let square = offset.norm_squared();
            let kick = offset * (6.6743e-11 * step / (square * square.sqrt()));
            body.velocity += kick * other.mass;
            other.velocity -= kick * body.mass;
        }
        rest = others;
    }
    for body in bodies {
        body.position += body.velocity * step;
    }
}

/// The time for each pair of bodies.
pub fn step() -> Times {
    let on_a_helix = |index: usize| {
        let angle = index as f64;
        let position = Vector3::new(angle.cos(), angle.sin(), angle / 10.0) * 1e11;
        Body { position, velocity: Vector3::new(-angle.sin(), angle.cos(), 0.0) * 1e3, mass: 1e24 * (1.0 + angle) }
    };
    let with_units = |Body { position, velocity, mass }| Body {
        position: Meters::new(position),
        velocity: MetersPerSecond::new(velocity),
        mass: Kilograms::new(mass),
    };
    let mut bare: Vec<Bare> = (0..BODIES).map(on_a_helix).collect();
    let mut typed: Vec<Typed> = (0..BODIES).map(on_a_helix).map(with_units).collect();

    typed_step(&mut typed, Seconds::new(60.0));
    bare_step(&mut bare, 60.0);
    let is_the_same = |(typed, bare): (&Typed, &Bare)| typed.velocity == MetersPerSecond::new(bare.velocity);
    assert!(typed.iter().zip(&bare).all(is_the_same));

    let ours = || typed_step(black_box(&mut typed), black_box(Seconds::new(60.0)));
    let theirs = || bare_step(black_box(&mut bare), black_box(60.0));
    each(timing::compare(ours, theirs), BODIES * (BODIES - 1) / 2)
}
