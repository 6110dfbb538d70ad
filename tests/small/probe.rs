//! Built against a rules crate: `probe STAGES ACCESSES FEATURE...` prints the VUIDs that break.

use vk_barrier_rules::*;

fn main() {
    let mut arguments = std::env::args().skip(1);
    let mut number = || arguments.next().unwrap().parse().unwrap();
    let mut it = Inputs::EMPTY.on_queue(0, QueueFlags::GRAPHICS);
    it.known = it.known.union(Known::DEVICE);
    it.src_stage_mask = Stages::from_raw(number());
    it.src_access_mask = Accesses::from_raw(number());
    let features = arguments.map(|name| Need::Feature(Feature::named(&name).unwrap()));
    let device = features.fold(Device::new(1, 4), Device::with);

    let (site, scene) = ((Owner::MemoryBarrier2, Part::Own), Scene::new(&device, &[]));
    let rules = site.0.rules(site.1).filter(|rule| rule.verdict(&it, scene) == Verdict::Broken);
    let broken: Vec<_> = rules.map(|rule| rule.vuid().unwrap().as_str()).collect();
    let passes = Screen::new(&it, scene).passes::<true>(site, &it, &ImageScreen::new(&it), scene);
    assert_eq!(passes, broken.is_empty());
    let keys: Vec<_> = broken.iter().filter_map(|vuid| vuid.rsplit('-').next()).collect();
    print!("{}", keys.join(" "));
}
