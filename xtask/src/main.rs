use std::path::Path;
use vk_barrier_gen::*;
fn main() {
    let r = Registry::read(Path::new("registry")).unwrap();
    let t = std::time::Instant::now();
    match r
        .bump(&Release::read(Path::new(&std::env::args().nth(1).unwrap())).unwrap(), Unread::Stop)
    {
        Err(e) => println!("{e}"),
        Ok(n) => {
            n.files().write(Path::new("registry")).unwrap();
            if let Err(e) = n.generate() {
                println!("{e}")
            }
        }
    }
    eprintln!("{:?}", t.elapsed());
}
