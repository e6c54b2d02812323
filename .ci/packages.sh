# The step that checks the packages. `run` reads this file.

# Each package passes its own tests, and a crate outside the checkout builds against the packages
# and against a git URL.
packages() {
    # Outside the workspace, its profile does not apply.
    local -x CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
    cargo package --allow-dirty --no-verify --target-dir "$scratch" -p permgen-orders -p permgen-macros -p permgen
    local patches=""
    for name in permgen-orders permgen-macros permgen; do
        mkdir "$scratch/$name"
        tar -xzf "$scratch/package/$name"-[0-9]*.crate -C "$scratch/$name" --strip-components 1 --touch
        ls "$scratch/$name"/{LICENSE-APACHE,LICENSE-MIT,README.md} >/dev/null
        # An inline link or a definition, whose target is neither a URL nor a heading.
        if grep -nP '(\]\(|^\[[^]]+\]: +|(href|src)=")(?!https?://|#| )' "$scratch/$name/README.md"; then
            echo "the README of $name has a relative link, which is dead outside the repository"
            exit 1
        fi
        # `$patches` names the packages before this one, which are all that it depends on.
        printf '[patch.crates-io]\n%s' "$patches" >"$scratch/patches.toml"
        cargo test -q --all-features --manifest-path "$scratch/$name/Cargo.toml" \
            --config "$scratch/patches.toml" --target-dir target/user
        patches+="$name = { path = '$scratch/$name' }"$'\n'
    done

    mkdir -p "$scratch/user/src"
    echo 'fn main() { permgen::permutations!(N = 3, algo = ives, |p| println!("{p:?}")) }' >"$scratch/user/src/main.rs"
    for source in "version = '0.1' }"$'\n[patch.crates-io]\n'"$patches" "git = 'file://$root' }"; do
        printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n%s\n' \
            "permgen = { features = ['rand', 'rayon', 'simd'], $source" >"$scratch/user/Cargo.toml"
        expect "[2, 1, 0]" cargo run -q --manifest-path "$scratch/user/Cargo.toml" --target-dir target/user
    done

    sed -i "s/'rand', 'rayon', 'simd'//" "$scratch/user/Cargo.toml"
    echo 'fn main() { permgen::lanes!(items = [1u8], |_| ()) }' >"$scratch/user/src/main.rs"
    refuse 'feature `simd`' cargo check --manifest-path "$scratch/user/Cargo.toml" --target-dir target/user
}
