# shellcheck shell=bash
# Sourced by the scripts that build for a target other than this machine.

source "$(dirname "${BASH_SOURCE[0]}")/steps"

# cross_build TARGET CRATES ARGUMENT...: `cargo build` for TARGET.
#
# It uses the target's standard library if rustup has installed it. If not, Debian's Rust builds CRATES of it
# (`core`, say) from source.
cross_build() {
    local target=$1 crates=$2
    shift 2
    if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
        cargo build --target "$target" "$@"
        return
    fi
    if ! command -v apt-get >/dev/null; then
        echo "no standard library for $target: run \`rustup target add $target\`" >&2
        return 1
    fi
    need_packages rustc-web cargo-web rust-web-src
    # Debian's Rust has no rust-lld, so it borrows rustup's. Without RUSTC, its cargo would pick rustup's compiler.
    PATH="$PATH:$(rustc --print target-libdir)/../bin" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
        /usr/bin/cargo build --target "$target" -Zbuild-std="$crates" "$@"
}
