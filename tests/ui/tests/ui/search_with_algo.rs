fn main() {
    permgen::search!(N = 5, algo = heap, |_, ()| Some(()));
}
