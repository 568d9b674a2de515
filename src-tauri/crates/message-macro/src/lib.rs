//! The inside of `pricedesk_core::message!`. Only a procedural macro can see the `{names}` in a template.

use proc_macro::{Span, TokenStream};
use quote::quote;
use syn::{Error, Expr, Ident, LitStr, Token, parse::ParseStream, parse_macro_input};

/// Takes a template and its arguments, after the path of the module that holds `Message`.
#[proc_macro]
pub fn build_message(input: TokenStream) -> TokenStream {
    parse_macro_input!(input with expand)
}

fn expand(input: ParseStream) -> syn::Result<TokenStream> {
    let module: syn::Path = input.parse()?;
    input.parse::<Token![,]>()?;
    let template: LitStr = input.parse()?;
    input.parse::<Token![,]>()?;
    let mut arguments = input.parse_terminated(<Expr as syn::parse::Parse>::parse, Token![,])?.into_iter();
    let refuse = |problem: &str| Error::new(template.span(), problem);

    // Out of the caller's sight, so that an argument may have the same name.
    let message = Ident::new("message", Span::mixed_site().into());
    let text = template.value();
    let (mut rest, mut steps) = (text.as_str(), Vec::new());
    while let Some((words, after)) = rest.split_once('{') {
        let (name, after) = after.split_once('}').ok_or_else(|| refuse("a `{` is not closed"))?;
        let argument = if name.is_empty() {
            let argument = arguments.next().ok_or_else(|| refuse("a `{}` has no argument"))?;
            quote!((#argument))
        } else if name.chars().all(|letter| letter.is_alphanumeric() || letter == '_') {
            let name = Ident::new(name, template.span());
            quote!(#name)
        } else {
            return Err(refuse("only `{}` and `{name}` can stand here: the edge decides how a figure looks"));
        };
        steps.push(quote!(#message.push_words(#words); #module::Given(&#argument).add_to(&mut #message);));
        rest = after;
    }
    if arguments.next().is_some() {
        return Err(refuse("an argument has no `{}`"));
    }

    let (length, count) = (text.len(), steps.len());
    let block = quote!({
        #[allow(unused_imports)]
        use #module::AsName as _;
        let mut #message = #module::Message::with_room(#length, #count);
        #(#steps)*
        #message.push_words(#rest);
        #message
    });
    Ok(block.into())
}
