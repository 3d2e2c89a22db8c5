//! What the page's fields hold, which is also its address.

use units::Domain;

/// The state of the page's form.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub measurement: &'a str,
    pub units: &'a str,
    pub via: &'a str,
    /// The domain that the menu shows.
    pub domain: Domain,
    /// The domain of a request that names none.
    pub usual_domain: Domain,
    /// The domain of an example. It is no part of the form, so it does not hold for what is typed next.
    pub domain_once: Option<Domain>,
    pub infers: bool,
}

impl Fields<'_> {
    pub fn has_units(&self) -> bool {
        !self.units.trim().is_empty()
    }

    /// The address of the page in this state. It is relative, so that the page works under a proxy's subpath.
    pub fn address(&self) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        query.append_pair("measurement", self.measurement).append_pair("units", self.units);
        let optional = [
            ("via", Some(self.via).filter(|via| !via.is_empty())),
            ("domain", (self.domain != self.usual_domain).then_some(self.domain.name())),
            ("domain_once", self.domain_once.map(Domain::name)),
            ("infer", (!self.infers).then_some("0")),
        ];
        query.extend_pairs(optional.into_iter().filter_map(|(name, value)| Some((name, value?))));
        format!("./?{}", query.finish())
    }
}

/// What the page calls `domain`.
pub fn domain_label(domain: Domain) -> String {
    match domain {
        Domain::Ucum => "UCUM".to_owned(),
        Domain::UsCustomary => "US customary".to_owned(),
        _ => {
            let (first, rest) = domain.name().split_at(1);
            first.to_uppercase() + rest
        }
    }
}
