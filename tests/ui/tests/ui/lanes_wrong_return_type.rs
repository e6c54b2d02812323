fn main() {
    permgen::lanes!(items = [1u8, 2], |p| p.len() == 2);
}
