fn main() {
    permgen::lanes!(N = 5, |_| {});
}
