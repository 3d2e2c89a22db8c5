use units::grid;
use units::typed::Grid;

fn main() {
    grid!["1", "1", "1"; 0, 100; 1000, 0; 3000, 0, 1];
    grid!["1", "1", "1"; 0, 100, 1e2; 1000, 0, 1, 2];
    grid!["1", "1", "1", "1"; 5; 0, 0, 1; 0, 1, 2; 1, 0, 3];
    grid!["V", "degC"; 0; 1];
    grid!["1", "1", "1"; 0, 100];
    grid!((temperature, resistance), charge from "../data/cell.csv");
    grid!((temperature, cell), charge from "../data/cell.csv");
}

const _: Grid<(u8, u8), u8> = grid!["1", "1", "1"; 0, 1; 0, 7, 0.5];
