fn main() {
    permgen::search!(N = 5, state = 0u32, |_, _| true);
}
