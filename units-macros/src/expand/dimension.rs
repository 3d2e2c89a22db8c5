//! The part of `dimension!` that `macro_rules!` cannot write.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Result;
use syn::parse::Parse;

use crate::input;

/// The two constants of the 32-bit FNV-1a hash.
const FNV_OFFSET_BASIS: u32 = 0x811c_9dc5;
const FNV_PRIME: u32 = 0x0100_0193;

/// `Name "symbol"`: their hash as a type, `One<Zero<…>>`, by which the compiler can sort users' bases.
pub fn dimension_key(tokens: TokenStream) -> Result<TokenStream> {
    let (units, tokens) = input::parse(tokens, TokenStream::parse)?;
    let text = tokens.to_string();
    let hash = text.bytes().fold(FNV_OFFSET_BASIS, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(FNV_PRIME));
    Ok((0..u32::BITS).fold(quote!(()), |rest, bit| {
        let digit = if hash >> bit & 1 == 0 { quote!(Zero) } else { quote!(One) };
        quote!(#units::__private::typed::#digit<#rest>)
    }))
}
