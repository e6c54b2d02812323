fn main() {
    permgen::lanes!(items = [1u8, 2], |_| {
        let _first: String = 1;
    });
}
