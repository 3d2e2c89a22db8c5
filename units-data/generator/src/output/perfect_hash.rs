//! Minimal perfect hashes, by the search for pilots of PTHash (Pibiri and Trani, 2021).
//!
//! `units_data::tables::vocabulary::hash` explains how a key finds its slot. This finds the pilots that make it work.

use std::cmp::Reverse;

use units_data::tables::vocabulary::hash::{bucket_of, slot_of};

/// The pilots for `items`, and the items in the order of their slots.
pub fn arrange<T>(mut items: Vec<(u64, T)>) -> (Vec<u16>, Vec<(u64, T)>) {
    let keys: Vec<u64> = items.iter().map(|(key, _)| *key).collect();
    // Five keys to a bucket keeps the pilots small. More buckets are tried only if some bucket finds no pilot.
    let mut bucket_counts = keys.len() / 5 + 1..=keys.len() + 1;
    let pilots = bucket_counts.find_map(|count| find_pilots(&keys, count)).expect("two spellings have one key");
    items.sort_by_key(|&(key, _)| slot_of(key, pilots[bucket_of(key, pilots.len())], keys.len()));
    (pilots, items)
}

/// Gives each bucket the first pilot that sends all its keys to free slots. The fullest buckets choose first, while
/// most slots are free.
fn find_pilots(keys: &[u64], bucket_count: usize) -> Option<Vec<u16>> {
    let mut buckets = vec![Vec::new(); bucket_count];
    for &key in keys {
        buckets[bucket_of(key, bucket_count)].push(key);
    }
    let mut fullest_first: Vec<usize> = (0..bucket_count).collect();
    fullest_first.sort_by_key(|&bucket| Reverse(buckets[bucket].len()));
    let mut pilots = vec![0; bucket_count];
    let mut taken = vec![false; keys.len()];
    let mut slots = Vec::new();
    for bucket in fullest_first {
        pilots[bucket] = (0..=u16::MAX).find(|&pilot| {
            slots.clear();
            buckets[bucket].iter().all(|&key| {
                let slot = slot_of(key, pilot, keys.len());
                let free = !taken[slot] && !slots.contains(&slot);
                slots.push(slot);
                free
            })
        })?;
        for &slot in &slots {
            taken[slot] = true;
        }
    }
    Some(pilots)
}
