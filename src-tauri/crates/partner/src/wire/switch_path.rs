use pricedesk_core::{OfferId, UpgradePath};

use super::{Object, Unreadable};

/// One entry of `productUpgrades`: the paths from one product, in the order in which Adobe presents them.
pub(crate) fn read(json: &str) -> Result<Vec<UpgradePath>, Unreadable> {
    let source = Object::parse(json)?;
    let from = source.required::<OfferId>("sourceBaseOfferId")?.product();
    let mut paths = Vec::new();
    for target in source.objects("targetList")? {
        let to = target.required::<OfferId>("targetBaseOfferId")?.product();
        let partial = target.is("switchType", "PARTIAL_ALLOWED");
        paths.push((target.value::<u32>("sequence")?, UpgradePath { from: from.clone(), to, partial }));
    }
    paths.sort_by_key(|(sequence, _)| *sequence);
    Ok(paths.into_iter().map(|(_, path)| path).collect())
}
