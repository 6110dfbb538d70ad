<?xml version="1.0" encoding="UTF-8"?>
<!-- A registry of our own making: one struct, a few bits, and made-up features. -->
<registry>
  <types>
    <type category="define">#define <name>VK_HEADER_VERSION</name> 900</type>
    <type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> <type>VK_MAKE_API_VERSION</type>(0, 1, 4, VK_HEADER_VERSION)</type>
    <type category="struct" name="VkMemoryBarrier2">
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFeatures">
      <member><type>VkBool32</type> <name>wetPaint</name></member>
      <member><type>VkBool32</type> <name>dryPaint</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFeatures2">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2"><type>VkStructureType</type> <name>sType</name></member>
    </type>
  </types>
  <enums name="VkStructureType" type="enum">
    <enum value="7" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2"/>
  </enums>
  <enums name="VkQueueFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_QUEUE_GRAPHICS_BIT"/>
    <enum bitpos="1" name="VK_QUEUE_COMPUTE_BIT"/>
    <enum bitpos="2" name="VK_QUEUE_TRANSFER_BIT"/>
  </enums>
  <enums name="VkPipelineStageFlagBits2" type="bitmask">
    <enum bitpos="0" name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT"/>
    <enum bitpos="1" name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT"/>
    <enum bitpos="2" name="VK_PIPELINE_STAGE_2_HOST_BIT"/>
    <enum bitpos="3" name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT"/>
    <enum bitpos="4" name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT"/>
    <enum bitpos="5" name="VK_PIPELINE_STAGE_2_PAINT_BIT"/>
    <enum name="VK_PIPELINE_STAGE_2_BRUSH_BIT" alias="VK_PIPELINE_STAGE_2_PAINT_BIT"/>
  </enums>
  <enums name="VkAccessFlagBits2" type="bitmask">
    <enum bitpos="0" name="VK_ACCESS_2_MEMORY_READ_BIT"/>
    <enum bitpos="1" name="VK_ACCESS_2_MEMORY_WRITE_BIT"/>
    <enum bitpos="2" name="VK_ACCESS_2_CANVAS_WRITE_BIT"/>
  </enums>
  <sync>
    <syncstage name="VK_PIPELINE_STAGE_2_PAINT_BIT">
      <syncsupport queues="graphics"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT">
      <syncequivalent stage="VK_PIPELINE_STAGE_2_PAINT_BIT"/>
    </syncstage>
    <syncaccess name="VK_ACCESS_2_CANVAS_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_BRUSH_BIT"/>
    </syncaccess>
    <syncpipeline name="painting">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_PAINT_BIT</syncpipelinestage>
    </syncpipeline>
  </sync>
</registry>
