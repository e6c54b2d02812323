fn main() {
    permgen::search!(N = 5, state = 0, |_prefix| Some(0));
}
