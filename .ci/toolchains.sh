# The step that tests the oldest compiler, a 32-bit target and NEON. `run` reads this file.
# It takes all three from Debian 12 on amd64. Each part also runs alone: `.ci/run neon`.

toolchains() {
    oldest
    i686
    neon
}

# The `rust-version` of the manifests, with every feature but `simd`.
oldest() (
    local version
    version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    apt_install libcurl4 libhttp-parser2.9 libpcre3 libsqlite3-0 libssh2-1
    use_debian_rust "$version" cargo-web

    mkdir -p "$scratch/outside/src"
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n%s\n' \
        "permgen = { path = '$root/permgen', features = ['alloc', 'rand', 'rayon'] }" >"$scratch/outside/Cargo.toml"
    echo 'fn main() { permgen::permutations!(N = 3, |p| println!("{p:?}")) }' >"$scratch/outside/src/main.rs"
    expect "[2, 1, 0]" cargo run -q --manifest-path "$scratch/outside/Cargo.toml"

    # The lock file holds test tools that need a newer compiler. In a copy without it, cargo picks
    # versions that suit this one.
    mkdir "$scratch/unlocked"
    tar -c --exclude target Cargo.toml README.md benches docs permgen permgen-macros tests | tar -xC "$scratch/unlocked"
    cd "$scratch/unlocked"
    local some=(-p permgen -p permgen-tests --no-default-features)
    # A compiler can differ in what it accepts, in how it expands macros, and in evaluating the
    # constants that choose an inner loop. `inlined` instantiates each of those loops.
    cargo check -q "${some[@]}" --features permgen-tests/full --test sequences --test suite
    cargo test -q "${some[@]}" --test suite --test inlined
    cargo test -q "${some[@]}" --doc
)

# The width of `usize` can matter to any count, rank or set of indices, so this runs every family.
i686() (
    apt_install gcc-i686-linux-gnu libc6-dev-i386-cross libc6-i386 lib32gcc-s1 qemu-user
    use_debian_rust "" libstd-rust-web-dev:{arm64,i386}
    export CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_LINKER=i686-linux-gnu-gcc
    # Not every kernel runs 32-bit programs.
    /lib32/libc.so.6 &>/dev/null || export CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_RUNNER=qemu-i386
    local run=(cargo test -q --locked -p permgen-tests --target i686-unknown-linux-gnu)
    "${run[@]}" --test sequences --features full
    "${run[@]}" --test suite
)

neon() (
    apt_install gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    use_debian_rust "" libstd-rust-web-dev:{arm64,i386}
    export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
    export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
    cargo test -q --locked -p permgen-tests --test simd --features full --target aarch64-unknown-linux-gnu
)

# use_debian_rust PREFIX PACKAGE...: unpacks the newest `rustc-web` whose version starts with PREFIX,
# and the PACKAGEs of that version, and makes it this shell's compiler.
use_debian_rust() {
    local cache=$root/target/toolchains revision
    # Lists of its own, so that the system need not know of the other architectures.
    local apt=(-o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt"
        -o APT::Architectures=amd64,arm64,i386 -o "APT::Sandbox::User=$(id -un)")
    local home=$cache/rust-${1:-newest}

    if [ ! -d "$home" ]; then
        mkdir -p "$cache/apt/lists/partial"
        apt-get "${apt[@]}" update -qq
        revision=$(apt-cache "${apt[@]}" madison rustc-web:amd64 |
            awk -v prefix="$1" 'substr($3, 1, length(prefix)) == prefix { print $3 }' | sort -V | tail -n 1)
        [ -n "$revision" ] || { echo "apt's sources have no rustc-web $1*; Debian 12 is expected"; exit 1; }

        local packages=(rustc-web "libstd-rust-web-$(cut -d. -f1,2 <<<"$revision")" libstd-rust-web-dev "${@:2}")
        rm -rf "$home.part" && mkdir "$home.part"
        (cd "$home.part" && apt-get "${apt[@]}" download -qq "${packages[@]/%/=$revision}")
        for deb in "$home.part"/*.deb; do
            dpkg -x "$deb" "$home.part"
            dpkg -f "$deb" Depends >>"$home.part/depends"
            rm "$deb"
        done
        mv "$home.part" "$home"
    fi

    apt_install "$(grep -om1 'libllvm[0-9]*' "$home/depends")"
    export PATH=$home/usr/bin:$PATH LD_LIBRARY_PATH=$home/usr/lib/x86_64-linux-gnu
    export RUSTC=$home/usr/bin/rustc RUSTDOC=$home/usr/bin/rustdoc
    export CARGO_TARGET_DIR=$home/target
    rustc --version
}
