fn main() {
    permgen::lanes!(items = [1u8, 2], |p| {
        let _first = p.;
    });
}
