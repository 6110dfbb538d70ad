//! The generated tables, read in both directions.

use vk_barrier::rules::{
    Accesses, Aspects, Feature, Format, ImageUsage, Layout, Level, Need, Owner, QueueFlags, Scope,
    Stages, Vuid,
};

#[test]
fn stages_and_accesses_agree_from_both_sides() {
    for stage in Stages::ALL.without(Stages::ALL_COMMANDS).bits() {
        for access in Accesses::ALL.bits() {
            assert_eq!(
                stage.accesses().intersects(access),
                access.stages().intersects(stage),
                "{stage:?} {access:?}"
            );
        }
        for other in
            Stages::ALL.without(Stages::GROUPS).bits().filter(|_| !stage.intersects(Stages::GROUPS))
        {
            assert_eq!(
                stage.later().intersects(other),
                other.earlier().intersects(stage),
                "{stage:?} {other:?}"
            );
        }
    }
}

#[test]
fn the_rulings_on_groups_hold() {
    assert!(Stages::PRE_RASTERIZATION_SHADERS.accesses().intersects(Accesses::UNIFORM_READ));
    assert!(Stages::FRAGMENT_SHADER.accesses().intersects(Accesses::COLOR_ATTACHMENT_READ));
    assert!(!Stages::CLEAR.accesses().intersects(Accesses::TRANSFER_READ));
    assert!(!Stages::ALL_GRAPHICS.accesses().intersects(Accesses::TRANSFER_WRITE));
    assert!(!Stages::ALL_COMMANDS.accesses().intersects(Accesses::HOST_READ));
    assert_eq!(Stages::EMPTY.accesses(), Accesses::MEMORY_READ | Accesses::MEMORY_WRITE);
    assert_eq!(Stages::INDEX_INPUT.groups(), Stages::VERTEX_INPUT | Stages::ALL_GRAPHICS);
    assert_eq!(Accesses::SHADER_STORAGE_WRITE.groups(), Accesses::SHADER_WRITE);
}

#[test]
fn queues_gates_layouts_and_formats_have_their_rows() {
    assert_eq!(Stages::COMPUTE_SHADER.queues(), QueueFlags::COMPUTE);
    assert!(
        QueueFlags::COMPUTE.stages().intersects(Stages::COPY)
            && !QueueFlags::COMPUTE.stages().intersects(Stages::VERTEX_SHADER)
    );
    assert!(
        Stages::GEOMETRY_SHADER
            .gates()
            .eq([&[Need::Feature(Feature::named("geometryShader").unwrap())]])
    );
    assert_eq!(
        Layout::SHADER_READ_ONLY_OPTIMAL.usages(),
        [ImageUsage::SAMPLED, ImageUsage::INPUT_ATTACHMENT]
    );
    assert!(ImageUsage::STORAGE.layouts().all(|layout| layout != Layout::TRANSFER_SRC_OPTIMAL));
    assert_eq!(Format::D24_UNORM_S8_UINT.aspects(), Aspects::DEPTH | Aspects::STENCIL);
    assert!(Aspects::PLANE_2.formats().any(|format| format == Format::G8_B8_R8_3PLANE_420_UNORM));
    assert_eq!(Stages::COPY.value().to_string(), "VK_PIPELINE_STAGE_2_COPY_BIT");
}

#[test]
fn commands_have_their_properties() {
    let [barrier, event] =
        [Owner::CmdPipelineBarrier2, Owner::CmdSetEvent].map(|owner| owner.command().unwrap());
    assert_eq!(
        (barrier.render_pass, barrier.video_coding, event.render_pass),
        (Scope::Both, Scope::Both, Scope::Outside)
    );
    assert!(
        barrier.queues.intersects(QueueFlags::TRANSFER)
            && !event.queues.intersects(QueueFlags::TRANSFER)
    );
    assert_eq!(
        (barrier.levels, barrier.externally_synchronized),
        (&[Level::Primary, Level::Secondary][..], &["commandBuffer"][..])
    );
    assert!(Owner::MemoryBarrier.command().is_none());
}

#[test]
fn the_crate_lists_each_vuid_of_the_registry_once() {
    let lines = vk_barrier_registry::VUIDS.lines().filter(|line| line.starts_with("VUID-"));
    let mut registered: Vec<_> = lines.filter_map(|line| line.split(' ').next()).collect();
    let mut listed: Vec<_> = Vuid::all().map(Vuid::as_str).collect();
    registered.sort_unstable();
    listed.sort_unstable();
    assert_eq!(listed, registered);
}
