fn main() {
    permgen::lanes!(items => [1u8, 2], |_| ());
}
