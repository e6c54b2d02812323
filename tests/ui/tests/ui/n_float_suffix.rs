fn main() {
    permgen::search!(N = 3f32, |_, ()| None);
}
