fn main() {
    permgen::search!(N = 3, state == 0, |_, _| None);
}
