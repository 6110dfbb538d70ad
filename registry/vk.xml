<?xml version="1.0" encoding="UTF-8"?>
<registry>
  <comment>
Copyright 2015-2026 The Khronos Group Inc.
SPDX-License-Identifier: Apache-2.0 OR MIT
Cut from release 1.4.363 by cargo xtask regen. Do not edit.
  </comment>
  <types>
    <type name="HANDLE"/>
    <type name="LPCWSTR"/>
    <type name="zx_handle_t"/>
    <type category="define">#define <name>VK_HEADER_VERSION</name> 363</type>
    <type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> <type>VK_MAKE_API_VERSION</type>(0, 1, 4, VK_HEADER_VERSION)</type>
    <type category="basetype">struct <name>AHardwareBuffer</name>;</type>
    <type category="basetype">typedef <type>uint32_t</type> <name>VkBool32</name>;</type>
    <type category="basetype">typedef <type>uint64_t</type> <name>VkDeviceSize</name>;</type>
    <type category="basetype">typedef <type>uint64_t</type> <name>VkDeviceAddress</name>;</type>
    <type name="void"/>
    <type name="char"/>
    <type name="float"/>
    <type name="uint32_t"/>
    <type name="uint64_t"/>
    <type name="int32_t"/>
    <type name="size_t"/>
    <type name="int"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkRenderPassCreateFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkDeviceQueueCreateFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkAccessFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkShaderStageFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkImageUsageFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkFenceCreateFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkQueryControlFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkQueryResultFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkCommandPoolCreateFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkCommandPoolResetFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkCommandBufferResetFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkMemoryMapFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkMemoryUnmapFlags</name>;</type>
    <type category="bitmask" name="VkMemoryUnmapFlagsKHR" alias="VkMemoryUnmapFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkImageAspectFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkSubpassDescriptionFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkPipelineStageFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkSampleCountFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkAttachmentDescriptionFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkDescriptorPoolResetFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkDependencyFlags</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkBuildAccelerationStructureFlagsKHR</name>;</type>
    <type category="bitmask" name="VkBuildAccelerationStructureFlagsNV" alias="VkBuildAccelerationStructureFlagsKHR"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkAccelerationStructureCreateFlagsKHR</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkSemaphoreWaitFlags</name>;</type>
    <type category="bitmask" name="VkSemaphoreWaitFlagsKHR" alias="VkSemaphoreWaitFlags"/>
    <type category="bitmask">typedef <type>VkFlags64</type> <name>VkAccessFlags2</name>;</type>
    <type category="bitmask" name="VkAccessFlags2KHR" alias="VkAccessFlags2"/>
    <type category="bitmask">typedef <type>VkFlags64</type> <name>VkPipelineStageFlags2</name>;</type>
    <type category="bitmask" name="VkPipelineStageFlags2KHR" alias="VkPipelineStageFlags2"/>
    <type category="bitmask">typedef <type>VkFlags64</type> <name>VkMemoryDecompressionMethodFlagsEXT</name>;</type>
    <type category="bitmask" name="VkMemoryDecompressionMethodFlagsNV" alias="VkMemoryDecompressionMethodFlagsEXT"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkAddressCopyFlagsKHR</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkGpaSqShaderStageFlagsAMD</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkAddressCommandFlagsKHR</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkExternalMemoryHandleTypeFlags</name>;</type>
    <type category="bitmask" name="VkExternalMemoryHandleTypeFlagsKHR" alias="VkExternalMemoryHandleTypeFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkExternalSemaphoreHandleTypeFlags</name>;</type>
    <type category="bitmask" name="VkExternalSemaphoreHandleTypeFlagsKHR" alias="VkExternalSemaphoreHandleTypeFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkSemaphoreImportFlags</name>;</type>
    <type category="bitmask" name="VkSemaphoreImportFlagsKHR" alias="VkSemaphoreImportFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkExternalFenceHandleTypeFlags</name>;</type>
    <type category="bitmask" name="VkExternalFenceHandleTypeFlagsKHR" alias="VkExternalFenceHandleTypeFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkFenceImportFlags</name>;</type>
    <type category="bitmask" name="VkFenceImportFlagsKHR" alias="VkFenceImportFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkConditionalRenderingFlagsEXT</name>;</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkResolveModeFlags</name>;</type>
    <type category="bitmask" name="VkResolveModeFlagsKHR" alias="VkResolveModeFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkSubmitFlags</name>;</type>
    <type category="bitmask" name="VkSubmitFlagsKHR" alias="VkSubmitFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkHostImageCopyFlags</name>;</type>
    <type category="bitmask" name="VkHostImageCopyFlagsEXT" alias="VkHostImageCopyFlags"/>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkFrameBoundaryFlagsEXT</name>;</type>
    <type category="bitmask">typedef <type>VkFlags64</type> <name>VkAccessFlags3KHR</name>;</type>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkQueue</name>)</type>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkCommandBuffer</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDeviceMemory</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCommandPool</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkBuffer</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkBufferView</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkImage</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkImageView</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderModule</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipeline</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipelineLayout</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorSet</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorSetLayout</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorPool</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkFence</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSemaphore</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkEvent</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkQueryPool</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkFramebuffer</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkRenderPass</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipelineCache</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorUpdateTemplate</name>)</type>
    <type category="handle" name="VkDescriptorUpdateTemplateKHR" alias="VkDescriptorUpdateTemplate"/>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkAccelerationStructureKHR</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkAccelerationStructureNV</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDeferredOperationKHR</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkOpticalFlowSessionNV</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkMicromapEXT</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderEXT</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkTensorARM</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDataGraphPipelineSessionARM</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderInstrumentationARM</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkGpaSessionAMD</name>)</type>
    <type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSwapchainKHR</name>)</type>
    <type name="VkAttachmentLoadOp" category="enum"/>
    <type name="VkAttachmentStoreOp" category="enum"/>
    <type name="VkCommandBufferLevel" category="enum"/>
    <type name="VkFormat" category="enum"/>
    <type name="VkImageLayout" category="enum"/>
    <type name="VkIndexType" category="enum"/>
    <type name="VkPipelineBindPoint" category="enum"/>
    <type name="VkQueryType" category="enum"/>
    <type name="VkSubpassContents" category="enum"/>
    <type name="VkShaderStageFlagBits" category="enum"/>
    <type name="VkStructureType" category="enum"/>
    <type name="VkFilter" category="enum"/>
    <type name="VkPipelineStageFlagBits" category="enum"/>
    <type name="VkSampleCountFlagBits" category="enum"/>
    <type name="VkObjectType" category="enum"/>
    <type name="VkResolveModeFlagBits" category="enum"/>
    <type category="enum" name="VkResolveModeFlagBitsKHR" alias="VkResolveModeFlagBits"/>
    <type name="VkBuildAccelerationStructureModeKHR" category="enum"/>
    <type name="VkCopyAccelerationStructureModeKHR" category="enum"/>
    <type category="enum" name="VkCopyAccelerationStructureModeNV" alias="VkCopyAccelerationStructureModeKHR"/>
    <type name="VkAccelerationStructureTypeKHR" category="enum"/>
    <type category="enum" name="VkAccelerationStructureTypeNV" alias="VkAccelerationStructureTypeKHR"/>
    <type name="VkComponentTypeKHR" category="enum"/>
    <type category="enum" name="VkComponentTypeNV" alias="VkComponentTypeKHR"/>
    <type name="VkCooperativeVectorMatrixLayoutNV" category="enum"/>
    <type name="VkGpaSampleTypeAMD" category="enum"/>
    <type name="VkThrottleHintTypeSEC" category="enum"/>
    <type name="VkExternalMemoryHandleTypeFlagBits" category="enum"/>
    <type category="enum" name="VkExternalMemoryHandleTypeFlagBitsKHR" alias="VkExternalMemoryHandleTypeFlagBits"/>
    <type name="VkExternalSemaphoreHandleTypeFlagBits" category="enum"/>
    <type category="enum" name="VkExternalSemaphoreHandleTypeFlagBitsKHR" alias="VkExternalSemaphoreHandleTypeFlagBits"/>
    <type name="VkExternalFenceHandleTypeFlagBits" category="enum"/>
    <type category="enum" name="VkExternalFenceHandleTypeFlagBitsKHR" alias="VkExternalFenceHandleTypeFlagBits"/>
    <type category="struct" name="VkOffset3D">
      <member><type>int32_t</type> <name>x</name></member>
      <member><type>int32_t</type> <name>y</name></member>
      <member><type>int32_t</type> <name>z</name></member>
    </type>
    <type category="struct" name="VkExtent2D">
      <member><type>uint32_t</type> <name>width</name></member>
      <member><type>uint32_t</type> <name>height</name></member>
    </type>
    <type category="struct" name="VkExtent3D">
      <member><type>uint32_t</type> <name>width</name></member>
      <member><type>uint32_t</type> <name>height</name></member>
      <member><type>uint32_t</type> <name>depth</name></member>
    </type>
    <type category="struct" name="VkClearRect"/>
    <type category="struct" name="VkAllocationCallbacks"/>
    <type category="struct" name="VkMemoryAllocateInfo"/>
    <type category="struct" name="VkMappedMemoryRange">
      <member values="VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkWriteDescriptorSet"/>
    <type category="struct" name="VkCopyDescriptorSet"/>
    <type category="struct" name="VkBufferCreateInfo"/>
    <type category="struct" name="VkBufferViewCreateInfo"/>
    <type category="struct" name="VkImageSubresourceLayers">
      <member><type>VkImageAspectFlags</type> <name>aspectMask</name></member>
      <member><type>uint32_t</type> <name>mipLevel</name></member>
      <member><type>uint32_t</type> <name>baseArrayLayer</name></member>
      <member><type>uint32_t</type> <name>layerCount</name></member>
    </type>
    <type category="struct" name="VkImageSubresourceRange">
      <member><type>VkImageAspectFlags</type> <name>aspectMask</name></member>
      <member><type>uint32_t</type> <name>baseMipLevel</name></member>
      <member><type>uint32_t</type> <name>levelCount</name></member>
      <member><type>uint32_t</type> <name>baseArrayLayer</name></member>
      <member><type>uint32_t</type> <name>layerCount</name></member>
    </type>
    <type category="struct" name="VkMemoryBarrier">
      <member values="VK_STRUCTURE_TYPE_MEMORY_BARRIER"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>dstAccessMask</name></member>
    </type>
    <type category="struct" name="VkBufferMemoryBarrier">
      <member values="VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkAccessFlags</type> <name>srcAccessMask</name></member>
      <member><type>VkAccessFlags</type> <name>dstAccessMask</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkBuffer</type> <name>buffer</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkImageMemoryBarrier">
      <member values="VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkAccessFlags</type> <name>srcAccessMask</name></member>
      <member><type>VkAccessFlags</type> <name>dstAccessMask</name></member>
      <member><type>VkImageLayout</type> <name>oldLayout</name></member>
      <member><type>VkImageLayout</type> <name>newLayout</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkImage</type> <name>image</name></member>
      <member><type>VkImageSubresourceRange</type> <name>subresourceRange</name></member>
    </type>
    <type category="struct" name="VkImageCreateInfo"/>
    <type category="struct" name="VkImageViewCreateInfo"/>
    <type category="struct" name="VkBufferCopy">
      <member><type>VkDeviceSize</type> <name>srcOffset</name></member>
      <member><type>VkDeviceSize</type> <name>dstOffset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkBindSparseInfo"/>
    <type category="struct" name="VkImageCopy">
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffset</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffset</name></member>
      <member><type>VkExtent3D</type> <name>extent</name></member>
    </type>
    <type category="struct" name="VkImageBlit">
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffsets</name>[2]</member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffsets</name>[2]</member>
    </type>
    <type category="struct" name="VkBufferImageCopy">
      <member><type>VkDeviceSize</type> <name>bufferOffset</name></member>
      <member><type>uint32_t</type> <name>bufferRowLength</name></member>
      <member><type>uint32_t</type> <name>bufferImageHeight</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>imageSubresource</name></member>
      <member><type>VkOffset3D</type> <name>imageOffset</name></member>
      <member><type>VkExtent3D</type> <name>imageExtent</name></member>
    </type>
    <type category="struct" name="VkStridedDeviceAddressRangeKHR">
      <member optional="true"><type>VkDeviceAddress</type> <name>address</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
      <member><type>VkDeviceSize</type> <name>stride</name></member>
    </type>
    <type category="struct" name="VkCopyMemoryIndirectInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_MEMORY_INDIRECT_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAddressCopyFlagsKHR</type> <name>srcCopyFlags</name></member>
      <member optional="true"><type>VkAddressCopyFlagsKHR</type> <name>dstCopyFlags</name></member>
      <member><type>uint32_t</type> <name>copyCount</name></member>
      <member><type>VkStridedDeviceAddressRangeKHR</type> <name>copyAddressRange</name></member>
    </type>
    <type category="struct" name="VkCopyMemoryToImageIndirectInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAddressCopyFlagsKHR</type> <name>srcCopyFlags</name></member>
      <member><type>uint32_t</type> <name>copyCount</name></member>
      <member><type>VkStridedDeviceAddressRangeKHR</type> <name>copyAddressRange</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member len="copyCount">const <type>VkImageSubresourceLayers</type>* <name>pImageSubresources</name></member>
    </type>
    <type category="struct" name="VkImageResolve">
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffset</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffset</name></member>
      <member><type>VkExtent3D</type> <name>extent</name></member>
    </type>
    <type category="struct" name="VkShaderModuleCreateInfo" structextends="VkPipelineShaderStageCreateInfo,VkDataGraphPipelineCreateInfoARM"/>
    <type category="struct" name="VkDescriptorSetLayoutCreateInfo"/>
    <type category="struct" name="VkDescriptorSetAllocateInfo">
      <member values="VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkDescriptorPool</type> <name>descriptorPool</name></member>
      <member><type>uint32_t</type> <name>descriptorSetCount</name></member>
      <member len="descriptorSetCount">const <type>VkDescriptorSetLayout</type>* <name>pSetLayouts</name></member>
    </type>
    <type category="struct" name="VkComputePipelineCreateInfo"/>
    <type category="struct" name="VkGraphicsPipelineCreateInfo"/>
    <type category="struct" name="VkPipelineLayoutCreateInfo" structextends="VkBindDescriptorSetsInfo,VkPushConstantsInfo,VkPushDescriptorSetInfo,VkPushDescriptorSetWithTemplateInfo,VkSetDescriptorBufferOffsetsInfoEXT,VkBindDescriptorBufferEmbeddedSamplersInfoEXT,VkIndirectCommandsLayoutCreateInfoEXT"/>
    <type category="struct" name="VkCommandPoolCreateInfo">
      <member values="VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkCommandPoolCreateFlags</type> <name>flags</name></member>
      <member><type>uint32_t</type> <name>queueFamilyIndex</name></member>
    </type>
    <type category="struct" name="VkCommandBufferAllocateInfo">
      <member values="VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkCommandPool</type> <name>commandPool</name></member>
      <member><type>VkCommandBufferLevel</type> <name>level</name></member>
      <member><type>uint32_t</type> <name>commandBufferCount</name></member>
    </type>
    <type category="struct" name="VkCommandBufferBeginInfo"/>
    <type category="struct" name="VkRenderPassBeginInfo"/>
    <type category="union" name="VkClearColorValue"/>
    <type category="struct" name="VkClearDepthStencilValue"/>
    <type category="struct" name="VkClearAttachment"/>
    <type category="struct" name="VkAttachmentDescription">
      <member optional="true"><type>VkAttachmentDescriptionFlags</type> <name>flags</name></member>
      <member><type>VkFormat</type> <name>format</name></member>
      <member><type>VkSampleCountFlagBits</type> <name>samples</name></member>
      <member><type>VkAttachmentLoadOp</type> <name>loadOp</name></member>
      <member><type>VkAttachmentStoreOp</type> <name>storeOp</name></member>
      <member><type>VkAttachmentLoadOp</type> <name>stencilLoadOp</name></member>
      <member><type>VkAttachmentStoreOp</type> <name>stencilStoreOp</name></member>
      <member><type>VkImageLayout</type> <name>initialLayout</name></member>
      <member><type>VkImageLayout</type> <name>finalLayout</name></member>
    </type>
    <type category="struct" name="VkAttachmentReference">
      <member><type>uint32_t</type> <name>attachment</name></member>
      <member><type>VkImageLayout</type> <name>layout</name></member>
    </type>
    <type category="struct" name="VkSubpassDescription">
      <member optional="true"><type>VkSubpassDescriptionFlags</type> <name>flags</name></member>
      <member><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></member>
      <member optional="true"><type>uint32_t</type> <name>inputAttachmentCount</name></member>
      <member len="inputAttachmentCount">const <type>VkAttachmentReference</type>* <name>pInputAttachments</name></member>
      <member optional="true"><type>uint32_t</type> <name>colorAttachmentCount</name></member>
      <member len="colorAttachmentCount">const <type>VkAttachmentReference</type>* <name>pColorAttachments</name></member>
      <member optional="true" len="colorAttachmentCount">const <type>VkAttachmentReference</type>* <name>pResolveAttachments</name></member>
      <member optional="true">const <type>VkAttachmentReference</type>* <name>pDepthStencilAttachment</name></member>
      <member optional="true"><type>uint32_t</type> <name>preserveAttachmentCount</name></member>
      <member len="preserveAttachmentCount">const <type>uint32_t</type>* <name>pPreserveAttachments</name></member>
    </type>
    <type category="struct" name="VkSubpassDependency">
      <member><type>uint32_t</type> <name>srcSubpass</name></member>
      <member><type>uint32_t</type> <name>dstSubpass</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>dstAccessMask</name></member>
      <member optional="true"><type>VkDependencyFlags</type> <name>dependencyFlags</name></member>
    </type>
    <type category="struct" name="VkRenderPassCreateInfo">
      <member values="VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkRenderPassCreateFlags</type> <name>flags</name></member>
      <member optional="true"><type>uint32_t</type> <name>attachmentCount</name></member>
      <member len="attachmentCount">const <type>VkAttachmentDescription</type>* <name>pAttachments</name></member>
      <member><type>uint32_t</type> <name>subpassCount</name></member>
      <member len="subpassCount">const <type>VkSubpassDescription</type>* <name>pSubpasses</name></member>
      <member optional="true"><type>uint32_t</type> <name>dependencyCount</name></member>
      <member len="dependencyCount">const <type>VkSubpassDependency</type>* <name>pDependencies</name></member>
    </type>
    <type category="struct" name="VkEventCreateInfo"/>
    <type category="struct" name="VkFenceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_FENCE_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkFenceCreateFlags</type> <name>flags</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFeatures">
      <member><type>VkBool32</type> <name>robustBufferAccess</name></member>
      <member><type>VkBool32</type> <name>fullDrawIndexUint32</name></member>
      <member><type>VkBool32</type> <name>imageCubeArray</name></member>
      <member><type>VkBool32</type> <name>independentBlend</name></member>
      <member><type>VkBool32</type> <name>geometryShader</name></member>
      <member><type>VkBool32</type> <name>tessellationShader</name></member>
      <member><type>VkBool32</type> <name>sampleRateShading</name></member>
      <member><type>VkBool32</type> <name>dualSrcBlend</name></member>
      <member><type>VkBool32</type> <name>logicOp</name></member>
      <member><type>VkBool32</type> <name>multiDrawIndirect</name></member>
      <member><type>VkBool32</type> <name>drawIndirectFirstInstance</name></member>
      <member><type>VkBool32</type> <name>depthClamp</name></member>
      <member><type>VkBool32</type> <name>depthBiasClamp</name></member>
      <member><type>VkBool32</type> <name>fillModeNonSolid</name></member>
      <member><type>VkBool32</type> <name>depthBounds</name></member>
      <member><type>VkBool32</type> <name>wideLines</name></member>
      <member><type>VkBool32</type> <name>largePoints</name></member>
      <member><type>VkBool32</type> <name>alphaToOne</name></member>
      <member><type>VkBool32</type> <name>multiViewport</name></member>
      <member><type>VkBool32</type> <name>samplerAnisotropy</name></member>
      <member><type>VkBool32</type> <name>textureCompressionETC2</name></member>
      <member><type>VkBool32</type> <name>textureCompressionASTC_LDR</name></member>
      <member><type>VkBool32</type> <name>textureCompressionBC</name></member>
      <member><type>VkBool32</type> <name>occlusionQueryPrecise</name></member>
      <member><type>VkBool32</type> <name>pipelineStatisticsQuery</name></member>
      <member><type>VkBool32</type> <name>vertexPipelineStoresAndAtomics</name></member>
      <member><type>VkBool32</type> <name>fragmentStoresAndAtomics</name></member>
      <member><type>VkBool32</type> <name>shaderTessellationAndGeometryPointSize</name></member>
      <member><type>VkBool32</type> <name>shaderImageGatherExtended</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageExtendedFormats</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageMultisample</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageReadWithoutFormat</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageWriteWithoutFormat</name></member>
      <member><type>VkBool32</type> <name>shaderUniformBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderSampledImageArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderClipDistance</name></member>
      <member><type>VkBool32</type> <name>shaderCullDistance</name></member>
      <member><type>VkBool32</type> <name>shaderFloat64</name></member>
      <member><type>VkBool32</type> <name>shaderInt64</name></member>
      <member><type>VkBool32</type> <name>shaderInt16</name></member>
      <member><type>VkBool32</type> <name>shaderResourceResidency</name></member>
      <member><type>VkBool32</type> <name>shaderResourceMinLod</name></member>
      <member><type>VkBool32</type> <name>sparseBinding</name></member>
      <member><type>VkBool32</type> <name>sparseResidencyBuffer</name></member>
      <member><type>VkBool32</type> <name>sparseResidencyImage2D</name></member>
      <member><type>VkBool32</type> <name>sparseResidencyImage3D</name></member>
      <member><type>VkBool32</type> <name>sparseResidency2Samples</name></member>
      <member><type>VkBool32</type> <name>sparseResidency4Samples</name></member>
      <member><type>VkBool32</type> <name>sparseResidency8Samples</name></member>
      <member><type>VkBool32</type> <name>sparseResidency16Samples</name></member>
      <member><type>VkBool32</type> <name>sparseResidencyAliased</name></member>
      <member><type>VkBool32</type> <name>variableMultisampleRate</name></member>
      <member><type>VkBool32</type> <name>inheritedQueries</name></member>
    </type>
    <type category="struct" name="VkSemaphoreCreateInfo"/>
    <type category="struct" name="VkFramebufferCreateInfo"/>
    <type category="struct" name="VkMultiDrawInfoEXT"/>
    <type category="struct" name="VkMultiDrawIndexedInfoEXT"/>
    <type category="struct" name="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>waitSemaphoreCount</name></member>
      <member len="waitSemaphoreCount">const <type>VkSemaphore</type>* <name>pWaitSemaphores</name></member>
      <member optional="false,true" len="waitSemaphoreCount">const <type>VkPipelineStageFlags</type>* <name>pWaitDstStageMask</name></member>
      <member optional="true"><type>uint32_t</type> <name>commandBufferCount</name></member>
      <member len="commandBufferCount">const <type>VkCommandBuffer</type>* <name>pCommandBuffers</name></member>
      <member optional="true"><type>uint32_t</type> <name>signalSemaphoreCount</name></member>
      <member len="signalSemaphoreCount">const <type>VkSemaphore</type>* <name>pSignalSemaphores</name></member>
    </type>
    <type category="struct" name="VkSwapchainCreateInfoKHR"/>
    <type category="struct" name="VkPresentInfoKHR"/>
    <type category="struct" name="VkWin32KeyedMutexAcquireReleaseInfoNV" structextends="VkSubmitInfo,VkSubmitInfo2">
      <member values="VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>acquireCount</name></member>
      <member len="acquireCount">const <type>VkDeviceMemory</type>* <name>pAcquireSyncs</name></member>
      <member len="acquireCount">const <type>uint64_t</type>* <name>pAcquireKeys</name></member>
      <member len="acquireCount">const <type>uint32_t</type>* <name>pAcquireTimeoutMilliseconds</name></member>
      <member optional="true"><type>uint32_t</type> <name>releaseCount</name></member>
      <member len="releaseCount">const <type>VkDeviceMemory</type>* <name>pReleaseSyncs</name></member>
      <member len="releaseCount">const <type>uint64_t</type>* <name>pReleaseKeys</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceGeneratedCommands</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePushConstantBankFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pushConstantBank</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceGeneratedCompute</name></member>
      <member><type>VkBool32</type> <name>deviceGeneratedComputePipelines</name></member>
      <member><type>VkBool32</type> <name>deviceGeneratedComputeCaptureReplay</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePrivateDataFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>privateData</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePrivateDataBaseHandleFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>privateDataBaseHandle</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceClusterAccelerationStructureFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>clusterAccelerationStructure</name></member>
    </type>
    <type category="struct" name="VkClusterAccelerationStructureCommandsInfoNV"/>
    <type category="struct" name="VkGeneratedCommandsInfoNV"/>
    <type category="struct" name="VkPhysicalDeviceFeatures2" structextends="VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkPhysicalDeviceFeatures</type> <name>features</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVariablePointersFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>variablePointersStorageBuffer</name></member>
      <member><type>VkBool32</type> <name>variablePointers</name></member>
    </type>
    <type category="struct" name="VkExternalMemoryImageCreateInfo" structextends="VkImageCreateInfo">
      <member values="VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkExternalMemoryHandleTypeFlags</type> <name>handleTypes</name></member>
    </type>
    <type category="struct" name="VkExternalMemoryImageCreateInfoKHR" alias="VkExternalMemoryImageCreateInfo"/>
    <type category="struct" name="VkMemoryGetZirconHandleInfoFUCHSIA">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkExternalMemoryHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkMemoryGetWin32HandleInfoKHR">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_WIN32_HANDLE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkExternalMemoryHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkMemoryGetFdInfoKHR">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_FD_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkExternalMemoryHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkWin32KeyedMutexAcquireReleaseInfoKHR" structextends="VkSubmitInfo,VkSubmitInfo2">
      <member values="VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>acquireCount</name></member>
      <member len="acquireCount">const <type>VkDeviceMemory</type>* <name>pAcquireSyncs</name></member>
      <member len="acquireCount">const <type>uint64_t</type>* <name>pAcquireKeys</name></member>
      <member len="acquireCount">const <type>uint32_t</type>* <name>pAcquireTimeouts</name></member>
      <member optional="true"><type>uint32_t</type> <name>releaseCount</name></member>
      <member len="releaseCount">const <type>VkDeviceMemory</type>* <name>pReleaseSyncs</name></member>
      <member len="releaseCount">const <type>uint64_t</type>* <name>pReleaseKeys</name></member>
    </type>
    <type category="struct" name="VkMemoryGetMetalHandleInfoEXT">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_METAL_HANDLE_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkExternalMemoryHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkImportSemaphoreWin32HandleInfoKHR">
      <member values="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkSemaphore</type> <name>semaphore</name></member>
      <member optional="true"><type>VkSemaphoreImportFlags</type> <name>flags</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
      <member optional="true"><type>HANDLE</type> <name>handle</name></member>
      <member optional="true"><type>LPCWSTR</type> <name>name</name></member>
    </type>
    <type category="struct" name="VkD3D12FenceSubmitInfoKHR" structextends="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_D3D12_FENCE_SUBMIT_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>waitSemaphoreValuesCount</name></member>
      <member optional="true" len="waitSemaphoreValuesCount">const <type>uint64_t</type>* <name>pWaitSemaphoreValues</name></member>
      <member optional="true"><type>uint32_t</type> <name>signalSemaphoreValuesCount</name></member>
      <member optional="true" len="signalSemaphoreValuesCount">const <type>uint64_t</type>* <name>pSignalSemaphoreValues</name></member>
    </type>
    <type category="struct" name="VkSemaphoreGetWin32HandleInfoKHR">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>semaphore</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkImportSemaphoreFdInfoKHR">
      <member values="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkSemaphore</type> <name>semaphore</name></member>
      <member optional="true"><type>VkSemaphoreImportFlags</type> <name>flags</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
      <member><type>int</type> <name>fd</name></member>
    </type>
    <type category="struct" name="VkSemaphoreGetFdInfoKHR">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>semaphore</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkImportSemaphoreZirconHandleInfoFUCHSIA">
      <member values="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkSemaphore</type> <name>semaphore</name></member>
      <member optional="true"><type>VkSemaphoreImportFlags</type> <name>flags</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
      <member><type>zx_handle_t</type> <name>zirconHandle</name></member>
    </type>
    <type category="struct" name="VkSemaphoreGetZirconHandleInfoFUCHSIA">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>semaphore</name></member>
      <member><type>VkExternalSemaphoreHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkImportFenceWin32HandleInfoKHR">
      <member values="VK_STRUCTURE_TYPE_IMPORT_FENCE_WIN32_HANDLE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkFence</type> <name>fence</name></member>
      <member optional="true"><type>VkFenceImportFlags</type> <name>flags</name></member>
      <member><type>VkExternalFenceHandleTypeFlagBits</type> <name>handleType</name></member>
      <member optional="true"><type>HANDLE</type> <name>handle</name></member>
      <member optional="true"><type>LPCWSTR</type> <name>name</name></member>
    </type>
    <type category="struct" name="VkFenceGetWin32HandleInfoKHR">
      <member values="VK_STRUCTURE_TYPE_FENCE_GET_WIN32_HANDLE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkFence</type> <name>fence</name></member>
      <member><type>VkExternalFenceHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkImportFenceFdInfoKHR">
      <member values="VK_STRUCTURE_TYPE_IMPORT_FENCE_FD_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkFence</type> <name>fence</name></member>
      <member optional="true"><type>VkFenceImportFlags</type> <name>flags</name></member>
      <member><type>VkExternalFenceHandleTypeFlagBits</type> <name>handleType</name></member>
      <member><type>int</type> <name>fd</name></member>
    </type>
    <type category="struct" name="VkFenceGetFdInfoKHR">
      <member values="VK_STRUCTURE_TYPE_FENCE_GET_FD_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkFence</type> <name>fence</name></member>
      <member><type>VkExternalFenceHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultiviewFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multiview</name></member>
      <member><type>VkBool32</type> <name>multiviewGeometryShader</name></member>
      <member><type>VkBool32</type> <name>multiviewTessellationShader</name></member>
    </type>
    <type category="struct" name="VkRenderPassMultiviewCreateInfo" structextends="VkRenderPassCreateInfo">
      <member values="VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>subpassCount</name></member>
      <member len="subpassCount">const <type>uint32_t</type>* <name>pViewMasks</name></member>
      <member optional="true"><type>uint32_t</type> <name>dependencyCount</name></member>
      <member len="dependencyCount">const <type>int32_t</type>* <name>pViewOffsets</name></member>
      <member optional="true"><type>uint32_t</type> <name>correlationMaskCount</name></member>
      <member len="correlationMaskCount">const <type>uint32_t</type>* <name>pCorrelationMasks</name></member>
    </type>
    <type category="struct" name="VkRenderPassMultiviewCreateInfoKHR" alias="VkRenderPassMultiviewCreateInfo"/>
    <type category="struct" name="VkBindBufferMemoryInfo"/>
    <type category="struct" name="VkBindImageMemoryInfo"/>
    <type category="struct" name="VkDeviceGroupSubmitInfo" structextends="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>waitSemaphoreCount</name></member>
      <member len="waitSemaphoreCount">const <type>uint32_t</type>* <name>pWaitSemaphoreDeviceIndices</name></member>
      <member optional="true"><type>uint32_t</type> <name>commandBufferCount</name></member>
      <member len="commandBufferCount">const <type>uint32_t</type>* <name>pCommandBufferDeviceMasks</name></member>
      <member optional="true"><type>uint32_t</type> <name>signalSemaphoreCount</name></member>
      <member len="signalSemaphoreCount">const <type>uint32_t</type>* <name>pSignalSemaphoreDeviceIndices</name></member>
    </type>
    <type category="struct" name="VkDeviceGroupSubmitInfoKHR" alias="VkDeviceGroupSubmitInfo"/>
    <type category="struct" name="VkAcquireNextImageInfoKHR">
      <member values="VK_STRUCTURE_TYPE_ACQUIRE_NEXT_IMAGE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkSwapchainKHR</type> <name>swapchain</name></member>
      <member><type>uint64_t</type> <name>timeout</name></member>
      <member optional="true" externsync="true"><type>VkSemaphore</type> <name>semaphore</name></member>
      <member optional="true" externsync="true"><type>VkFence</type> <name>fence</name></member>
      <member><type>uint32_t</type> <name>deviceMask</name></member>
    </type>
    <type category="struct" name="VkDescriptorUpdateTemplateCreateInfo"/>
    <type category="struct" name="VkPhysicalDevicePresentIdFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentId</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentId2FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_ID_2_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentId2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentWaitFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentWait</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentWait2FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_WAIT_2_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentWait2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentTimingFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentTiming</name></member>
      <member><type>VkBool32</type> <name>presentAtAbsoluteTime</name></member>
      <member><type>VkBool32</type> <name>presentAtRelativeTime</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevice16BitStorageFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>storageBuffer16BitAccess</name></member>
      <member><type>VkBool32</type> <name>uniformAndStorageBuffer16BitAccess</name></member>
      <member><type>VkBool32</type> <name>storagePushConstant16</name></member>
      <member><type>VkBool32</type> <name>storageInputOutput16</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupExtendedTypes</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSamplerYcbcrConversionFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>samplerYcbcrConversion</name></member>
    </type>
    <type category="struct" name="VkConditionalRenderingBeginInfoEXT">
      <member values="VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBuffer</type> <name>buffer</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member optional="true"><type>VkConditionalRenderingFlagsEXT</type> <name>flags</name></member>
    </type>
    <type category="struct" name="VkProtectedSubmitInfo" structextends="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>protectedSubmit</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceProtectedMemoryFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>protectedMemory</name></member>
    </type>
    <type category="struct" name="VkDeviceQueueInfo2">
      <member values="VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkDeviceQueueCreateFlags</type> <name>flags</name></member>
      <member><type>uint32_t</type> <name>queueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>queueIndex</name></member>
    </type>
    <type category="struct" name="VkSampleLocationsInfoEXT" structextends="VkImageMemoryBarrier,VkImageMemoryBarrier2">
      <member values="VK_STRUCTURE_TYPE_SAMPLE_LOCATIONS_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSampleCountFlagBits</type> <name>sampleLocationsPerPixel</name></member>
      <member><type>VkExtent2D</type> <name>sampleLocationGridSize</name></member>
      <member optional="true"><type>uint32_t</type> <name>sampleLocationsCount</name></member>
      <member len="sampleLocationsCount">const <type>VkSampleLocationEXT</type>* <name>pSampleLocations</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>advancedBlendCoherentOperations</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultiDrawFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multiDraw</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceInlineUniformBlockFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>inlineUniformBlock</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingInlineUniformBlockUpdateAfterBind</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance4Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance4</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance5Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance5</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance6Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_6_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance6</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance7FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance7</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance8FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_8_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance8</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance9FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance9</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance11FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_11_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance11</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMaintenance10FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_10_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>maintenance10</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderDrawParametersFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderDrawParameters</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderFloat16Int8Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFloat16</name></member>
      <member><type>VkBool32</type> <name>shaderInt8</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceHostQueryResetFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>hostQueryReset</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>elapsedTimerQuery</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceGlobalPriorityQueryFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>globalPriorityQuery</name></member>
    </type>
    <type category="struct" name="VkDebugUtilsObjectNameInfoEXT" structextends="VkPipelineShaderStageCreateInfo,VkResourceDescriptorInfoEXT,VkSamplerCreateInfo">
      <member values="VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkObjectType</type> <name>objectType</name></member>
      <member><type>uint64_t</type> <name>objectHandle</name></member>
      <member optional="true" len="null-terminated">const <type>char</type>* <name>pObjectName</name></member>
    </type>
    <type category="struct" name="VkDebugUtilsObjectTagInfoEXT"/>
    <type category="struct" name="VkDebugUtilsLabelEXT">
      <member values="VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member len="null-terminated">const <type>char</type>* <name>pLabelName</name></member>
      <member><type>float</type> <name>color</name>[4]</member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDeviceMemoryReportFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceMemoryReport</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDescriptorIndexingFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderInputAttachmentArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformTexelBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTexelBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderSampledImageArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderInputAttachmentArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformTexelBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTexelBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUniformBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingSampledImageUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageImageUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUniformTexelBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageTexelBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUpdateUnusedWhilePending</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingPartiallyBound</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingVariableDescriptorCount</name></member>
      <member><type>VkBool32</type> <name>runtimeDescriptorArray</name></member>
    </type>
    <type category="struct" name="VkAttachmentDescription2">
      <member values="VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAttachmentDescriptionFlags</type> <name>flags</name></member>
      <member><type>VkFormat</type> <name>format</name></member>
      <member><type>VkSampleCountFlagBits</type> <name>samples</name></member>
      <member><type>VkAttachmentLoadOp</type> <name>loadOp</name></member>
      <member><type>VkAttachmentStoreOp</type> <name>storeOp</name></member>
      <member><type>VkAttachmentLoadOp</type> <name>stencilLoadOp</name></member>
      <member><type>VkAttachmentStoreOp</type> <name>stencilStoreOp</name></member>
      <member><type>VkImageLayout</type> <name>initialLayout</name></member>
      <member><type>VkImageLayout</type> <name>finalLayout</name></member>
    </type>
    <type category="struct" name="VkAttachmentDescription2KHR" alias="VkAttachmentDescription2"/>
    <type category="struct" name="VkAttachmentReference2">
      <member values="VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>attachment</name></member>
      <member><type>VkImageLayout</type> <name>layout</name></member>
      <member><type>VkImageAspectFlags</type> <name>aspectMask</name></member>
    </type>
    <type category="struct" name="VkAttachmentReference2KHR" alias="VkAttachmentReference2"/>
    <type category="struct" name="VkSubpassDescription2">
      <member values="VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkSubpassDescriptionFlags</type> <name>flags</name></member>
      <member><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></member>
      <member><type>uint32_t</type> <name>viewMask</name></member>
      <member optional="true"><type>uint32_t</type> <name>inputAttachmentCount</name></member>
      <member len="inputAttachmentCount">const <type>VkAttachmentReference2</type>* <name>pInputAttachments</name></member>
      <member optional="true"><type>uint32_t</type> <name>colorAttachmentCount</name></member>
      <member len="colorAttachmentCount">const <type>VkAttachmentReference2</type>* <name>pColorAttachments</name></member>
      <member optional="true" len="colorAttachmentCount">const <type>VkAttachmentReference2</type>* <name>pResolveAttachments</name></member>
      <member optional="true">const <type>VkAttachmentReference2</type>* <name>pDepthStencilAttachment</name></member>
      <member optional="true"><type>uint32_t</type> <name>preserveAttachmentCount</name></member>
      <member len="preserveAttachmentCount">const <type>uint32_t</type>* <name>pPreserveAttachments</name></member>
    </type>
    <type category="struct" name="VkSubpassDescription2KHR" alias="VkSubpassDescription2"/>
    <type category="struct" name="VkSubpassDependency2">
      <member values="VK_STRUCTURE_TYPE_SUBPASS_DEPENDENCY_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>srcSubpass</name></member>
      <member><type>uint32_t</type> <name>dstSubpass</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkAccessFlags</type> <name>dstAccessMask</name></member>
      <member optional="true"><type>VkDependencyFlags</type> <name>dependencyFlags</name></member>
      <member><type>int32_t</type> <name>viewOffset</name></member>
    </type>
    <type category="struct" name="VkSubpassDependency2KHR" alias="VkSubpassDependency2"/>
    <type category="struct" name="VkRenderPassCreateInfo2">
      <member values="VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkRenderPassCreateFlags</type> <name>flags</name></member>
      <member optional="true"><type>uint32_t</type> <name>attachmentCount</name></member>
      <member len="attachmentCount">const <type>VkAttachmentDescription2</type>* <name>pAttachments</name></member>
      <member><type>uint32_t</type> <name>subpassCount</name></member>
      <member len="subpassCount">const <type>VkSubpassDescription2</type>* <name>pSubpasses</name></member>
      <member optional="true"><type>uint32_t</type> <name>dependencyCount</name></member>
      <member len="dependencyCount">const <type>VkSubpassDependency2</type>* <name>pDependencies</name></member>
      <member optional="true"><type>uint32_t</type> <name>correlatedViewMaskCount</name></member>
      <member len="correlatedViewMaskCount">const <type>uint32_t</type>* <name>pCorrelatedViewMasks</name></member>
    </type>
    <type category="struct" name="VkRenderPassCreateInfo2KHR" alias="VkRenderPassCreateInfo2"/>
    <type category="struct" name="VkSubpassBeginInfo"/>
    <type category="struct" name="VkSubpassEndInfo"/>
    <type category="struct" name="VkPhysicalDeviceTimelineSemaphoreFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>timelineSemaphore</name></member>
    </type>
    <type category="struct" name="VkTimelineSemaphoreSubmitInfo" structextends="VkSubmitInfo,VkBindSparseInfo">
      <member values="VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>waitSemaphoreValueCount</name></member>
      <member optional="true" len="waitSemaphoreValueCount">const <type>uint64_t</type>* <name>pWaitSemaphoreValues</name></member>
      <member optional="true"><type>uint32_t</type> <name>signalSemaphoreValueCount</name></member>
      <member optional="true" len="signalSemaphoreValueCount">const <type>uint64_t</type>* <name>pSignalSemaphoreValues</name></member>
    </type>
    <type category="struct" name="VkTimelineSemaphoreSubmitInfoKHR" alias="VkTimelineSemaphoreSubmitInfo"/>
    <type category="struct" name="VkSemaphoreWaitInfo">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkSemaphoreWaitFlags</type> <name>flags</name></member>
      <member><type>uint32_t</type> <name>semaphoreCount</name></member>
      <member len="semaphoreCount">const <type>VkSemaphore</type>* <name>pSemaphores</name></member>
      <member len="semaphoreCount">const <type>uint64_t</type>* <name>pValues</name></member>
    </type>
    <type category="struct" name="VkSemaphoreWaitInfoKHR" alias="VkSemaphoreWaitInfo"/>
    <type category="struct" name="VkSemaphoreSignalInfo">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>semaphore</name></member>
      <member><type>uint64_t</type> <name>value</name></member>
    </type>
    <type category="struct" name="VkSemaphoreSignalInfoKHR" alias="VkSemaphoreSignalInfo"/>
    <type category="struct" name="VkMemoryGetAndroidHardwareBufferInfoANDROID">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
    </type>
    <type category="struct" name="VkExternalFormatANDROID" structextends="VkImageCreateInfo,VkSamplerYcbcrConversionCreateInfo,VkAttachmentDescription2,VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo">
      <member values="VK_STRUCTURE_TYPE_EXTERNAL_FORMAT_ANDROID"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>uint64_t</type> <name>externalFormat</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevice8BitStorageFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>storageBuffer8BitAccess</name></member>
      <member><type>VkBool32</type> <name>uniformAndStorageBuffer8BitAccess</name></member>
      <member><type>VkBool32</type> <name>storagePushConstant8</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceConditionalRenderingFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>conditionalRendering</name></member>
      <member><type>VkBool32</type> <name>inheritedConditionalRendering</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVulkanMemoryModelFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModel</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModelDeviceScope</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModelAvailabilityVisibilityChains</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderAtomicInt64Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderBufferInt64Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderSharedInt64Atomics</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderAtomicFloatFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat32Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat32AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat64Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat64AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat32Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat32AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat64Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat64AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderImageFloat32Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderImageFloat32AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>sparseImageFloat32Atomics</name></member>
      <member><type>VkBool32</type> <name>sparseImageFloat32AtomicAdd</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_2_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat16Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat16AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat16AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat32AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderBufferFloat64AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat16Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat16AtomicAdd</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat16AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat32AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderSharedFloat64AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>shaderImageFloat32AtomicMinMax</name></member>
      <member><type>VkBool32</type> <name>sparseImageFloat32AtomicMinMax</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVertexAttributeDivisorFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeInstanceRateDivisor</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeInstanceRateZeroDivisor</name></member>
    </type>
    <type category="struct" name="VkSubpassDescriptionDepthStencilResolve" structextends="VkSubpassDescription2">
      <member values="VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkResolveModeFlagBits</type> <name>depthResolveMode</name></member>
      <member><type>VkResolveModeFlagBits</type> <name>stencilResolveMode</name></member>
      <member optional="true">const <type>VkAttachmentReference2</type>* <name>pDepthStencilResolveAttachment</name></member>
    </type>
    <type category="struct" name="VkSubpassDescriptionDepthStencilResolveKHR" alias="VkSubpassDescriptionDepthStencilResolve"/>
    <type category="struct" name="VkPhysicalDeviceASTCDecodeFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>decodeModeSharedExponent</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTransformFeedbackFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>transformFeedback</name></member>
      <member><type>VkBool32</type> <name>geometryStreams</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>representativeFragmentTest</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExclusiveScissorFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>exclusiveScissor</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCornerSampledImageFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cornerSampledImage</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>computeDerivativeGroupQuads</name></member>
      <member><type>VkBool32</type> <name>computeDerivativeGroupLinear</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderImageFootprintFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageFootprint</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dedicatedAllocationImageAliasing</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>indirectMemoryCopy</name></member>
      <member><type>VkBool32</type> <name>indirectMemoryToImageCopy</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCopyMemoryIndirectFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>indirectCopy</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMemoryDecompressionFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>memoryDecompression</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShadingRateImageFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shadingRateImage</name></member>
      <member><type>VkBool32</type> <name>shadingRateCoarseSampleOrder</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceInvocationMaskFeaturesHUAWEI" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>invocationMask</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMeshShaderFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>taskShader</name></member>
      <member><type>VkBool32</type> <name>meshShader</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMeshShaderFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>taskShader</name></member>
      <member><type>VkBool32</type> <name>meshShader</name></member>
      <member><type>VkBool32</type> <name>multiviewMeshShader</name></member>
      <member><type>VkBool32</type> <name>primitiveFragmentShadingRateMeshShader</name></member>
      <member><type>VkBool32</type> <name>meshShaderQueries</name></member>
    </type>
    <type category="struct" name="VkRayTracingPipelineCreateInfoKHR"/>
    <type category="struct" name="VkAccelerationStructureInfoNV"/>
    <type category="struct" name="VkPhysicalDeviceAccelerationStructureFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>accelerationStructure</name></member>
      <member><type>VkBool32</type> <name>accelerationStructureCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>accelerationStructureIndirectBuild</name></member>
      <member><type>VkBool32</type> <name>accelerationStructureHostCommands</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingAccelerationStructureUpdateAfterBind</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingPipelineFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingPipeline</name></member>
      <member><type>VkBool32</type> <name>rayTracingPipelineShaderGroupHandleCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>rayTracingPipelineShaderGroupHandleCaptureReplayMixed</name></member>
      <member><type>VkBool32</type> <name>rayTracingPipelineTraceRaysIndirect</name></member>
      <member><type>VkBool32</type> <name>rayTraversalPrimitiveCulling</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayQueryFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayQuery</name></member>
    </type>
    <type category="struct" name="VkStridedDeviceAddressRegionKHR">
      <member optional="true"><type>VkDeviceAddress</type> <name>deviceAddress</name></member>
      <member><type>VkDeviceSize</type> <name>stride</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE_1_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingMaintenance1</name></member>
      <member><type>VkBool32</type> <name>rayTracingPipelineTraceRaysIndirect2</name></member>
    </type>
    <type category="struct" name="VkImageStencilUsageCreateInfo" structextends="VkImageCreateInfo,VkPhysicalDeviceImageFormatInfo2">
      <member values="VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImageUsageFlags</type> <name>stencilUsage</name></member>
    </type>
    <type category="struct" name="VkImageStencilUsageCreateInfoEXT" alias="VkImageStencilUsageCreateInfo"/>
    <type category="struct" name="VkPhysicalDeviceFragmentDensityMapFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMap</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMapDynamic</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMapNonSubsampledImages</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentDensityMap2FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMapDeferred</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMapOffset</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceScalarBlockLayoutFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>scalarBlockLayout</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceUniformBufferStandardLayoutFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>uniformBufferStandardLayout</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDepthClipEnableFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>depthClipEnable</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMemoryPriorityFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>memoryPriority</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pageableDeviceLocalMemory</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceBufferDeviceAddressFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddress</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressMultiDevice</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceBufferDeviceAddressFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddress</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressMultiDevice</name></member>
    </type>
    <type category="struct" name="VkBufferDeviceAddressInfo">
      <member values="VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBuffer</type> <name>buffer</name></member>
    </type>
    <type category="struct" name="VkBufferDeviceAddressInfoKHR" alias="VkBufferDeviceAddressInfo"/>
    <type category="struct" name="VkBufferDeviceAddressInfoEXT" alias="VkBufferDeviceAddressInfo"/>
    <type category="struct" name="VkPhysicalDeviceImagelessFramebufferFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imagelessFramebuffer</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTextureCompressionASTCHDRFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>textureCompressionASTC_HDR</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrixFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrix</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixRobustBufferAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceYcbcrImageArraysFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>ycbcrImageArrays</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentBarrierFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentBarrier</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePerformanceQueryFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>performanceCounterQueryPools</name></member>
      <member><type>VkBool32</type> <name>performanceCounterMultipleQueryPools</name></member>
    </type>
    <type category="struct" name="VkPerformanceQuerySubmitInfoKHR" structextends="VkSubmitInfo,VkSubmitInfo2">
      <member values="VK_STRUCTURE_TYPE_PERFORMANCE_QUERY_SUBMIT_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>counterPassIndex</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCoverageReductionModeFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>coverageReductionMode</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS_2_FEATURES_INTEL"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderIntegerFunctions2</name></member>
    </type>
    <type category="struct" name="VkPerformanceMarkerInfoINTEL"/>
    <type category="struct" name="VkPerformanceStreamMarkerInfoINTEL"/>
    <type category="struct" name="VkPhysicalDeviceShaderClockFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupClock</name></member>
      <member><type>VkBool32</type> <name>shaderDeviceClock</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceIndexTypeUint8Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>indexTypeUint8</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSMBuiltinsFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSMBuiltins</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentShaderSampleInterlock</name></member>
      <member><type>VkBool32</type> <name>fragmentShaderPixelInterlock</name></member>
      <member><type>VkBool32</type> <name>fragmentShaderShadingRateInterlock</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>separateDepthStencilLayouts</name></member>
    </type>
    <type category="struct" name="VkAttachmentReferenceStencilLayout" structextends="VkAttachmentReference2">
      <member values="VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_STENCIL_LAYOUT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkImageLayout</type> <name>stencilLayout</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>primitiveTopologyListRestart</name></member>
      <member><type>VkBool32</type> <name>primitiveTopologyPatchListRestart</name></member>
    </type>
    <type category="struct" name="VkAttachmentReferenceStencilLayoutKHR" alias="VkAttachmentReferenceStencilLayout"/>
    <type category="struct" name="VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineExecutableInfo</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderDemoteToHelperInvocation</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>texelBufferAlignment</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSubgroupSizeControlFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>subgroupSizeControl</name></member>
      <member><type>VkBool32</type> <name>computeFullSubgroups</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceLineRasterizationFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rectangularLines</name></member>
      <member><type>VkBool32</type> <name>bresenhamLines</name></member>
      <member><type>VkBool32</type> <name>smoothLines</name></member>
      <member><type>VkBool32</type> <name>stippledRectangularLines</name></member>
      <member><type>VkBool32</type> <name>stippledBresenhamLines</name></member>
      <member><type>VkBool32</type> <name>stippledSmoothLines</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineCreationCacheControlFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineCreationCacheControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVulkan11Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>storageBuffer16BitAccess</name></member>
      <member><type>VkBool32</type> <name>uniformAndStorageBuffer16BitAccess</name></member>
      <member><type>VkBool32</type> <name>storagePushConstant16</name></member>
      <member><type>VkBool32</type> <name>storageInputOutput16</name></member>
      <member><type>VkBool32</type> <name>multiview</name></member>
      <member><type>VkBool32</type> <name>multiviewGeometryShader</name></member>
      <member><type>VkBool32</type> <name>multiviewTessellationShader</name></member>
      <member><type>VkBool32</type> <name>variablePointersStorageBuffer</name></member>
      <member><type>VkBool32</type> <name>variablePointers</name></member>
      <member><type>VkBool32</type> <name>protectedMemory</name></member>
      <member><type>VkBool32</type> <name>samplerYcbcrConversion</name></member>
      <member><type>VkBool32</type> <name>shaderDrawParameters</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVulkan12Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>samplerMirrorClampToEdge</name></member>
      <member><type>VkBool32</type> <name>drawIndirectCount</name></member>
      <member><type>VkBool32</type> <name>storageBuffer8BitAccess</name></member>
      <member><type>VkBool32</type> <name>uniformAndStorageBuffer8BitAccess</name></member>
      <member><type>VkBool32</type> <name>storagePushConstant8</name></member>
      <member><type>VkBool32</type> <name>shaderBufferInt64Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderSharedInt64Atomics</name></member>
      <member><type>VkBool32</type> <name>shaderFloat16</name></member>
      <member><type>VkBool32</type> <name>shaderInt8</name></member>
      <member><type>VkBool32</type> <name>descriptorIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderInputAttachmentArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformTexelBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTexelBufferArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderSampledImageArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageImageArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderInputAttachmentArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderUniformTexelBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTexelBufferArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUniformBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingSampledImageUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageImageUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUniformTexelBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageTexelBufferUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingUpdateUnusedWhilePending</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingPartiallyBound</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingVariableDescriptorCount</name></member>
      <member><type>VkBool32</type> <name>runtimeDescriptorArray</name></member>
      <member><type>VkBool32</type> <name>samplerFilterMinmax</name></member>
      <member><type>VkBool32</type> <name>scalarBlockLayout</name></member>
      <member><type>VkBool32</type> <name>imagelessFramebuffer</name></member>
      <member><type>VkBool32</type> <name>uniformBufferStandardLayout</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupExtendedTypes</name></member>
      <member><type>VkBool32</type> <name>separateDepthStencilLayouts</name></member>
      <member><type>VkBool32</type> <name>hostQueryReset</name></member>
      <member><type>VkBool32</type> <name>timelineSemaphore</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddress</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressMultiDevice</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModel</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModelDeviceScope</name></member>
      <member><type>VkBool32</type> <name>vulkanMemoryModelAvailabilityVisibilityChains</name></member>
      <member><type>VkBool32</type> <name>shaderOutputViewportIndex</name></member>
      <member><type>VkBool32</type> <name>shaderOutputLayer</name></member>
      <member><type>VkBool32</type> <name>subgroupBroadcastDynamicId</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVulkan13Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>robustImageAccess</name></member>
      <member><type>VkBool32</type> <name>inlineUniformBlock</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingInlineUniformBlockUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>pipelineCreationCacheControl</name></member>
      <member><type>VkBool32</type> <name>privateData</name></member>
      <member><type>VkBool32</type> <name>shaderDemoteToHelperInvocation</name></member>
      <member><type>VkBool32</type> <name>shaderTerminateInvocation</name></member>
      <member><type>VkBool32</type> <name>subgroupSizeControl</name></member>
      <member><type>VkBool32</type> <name>computeFullSubgroups</name></member>
      <member><type>VkBool32</type> <name>synchronization2</name></member>
      <member><type>VkBool32</type> <name>textureCompressionASTC_HDR</name></member>
      <member><type>VkBool32</type> <name>shaderZeroInitializeWorkgroupMemory</name></member>
      <member><type>VkBool32</type> <name>dynamicRendering</name></member>
      <member><type>VkBool32</type> <name>shaderIntegerDotProduct</name></member>
      <member><type>VkBool32</type> <name>maintenance4</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVulkan14Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>globalPriorityQuery</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupRotate</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupRotateClustered</name></member>
      <member><type>VkBool32</type> <name>shaderFloatControls2</name></member>
      <member><type>VkBool32</type> <name>shaderExpectAssume</name></member>
      <member><type>VkBool32</type> <name>rectangularLines</name></member>
      <member><type>VkBool32</type> <name>bresenhamLines</name></member>
      <member><type>VkBool32</type> <name>smoothLines</name></member>
      <member><type>VkBool32</type> <name>stippledRectangularLines</name></member>
      <member><type>VkBool32</type> <name>stippledBresenhamLines</name></member>
      <member><type>VkBool32</type> <name>stippledSmoothLines</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeInstanceRateDivisor</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeInstanceRateZeroDivisor</name></member>
      <member><type>VkBool32</type> <name>indexTypeUint8</name></member>
      <member><type>VkBool32</type> <name>dynamicRenderingLocalRead</name></member>
      <member><type>VkBool32</type> <name>maintenance5</name></member>
      <member><type>VkBool32</type> <name>maintenance6</name></member>
      <member><type>VkBool32</type> <name>pipelineProtectedAccess</name></member>
      <member><type>VkBool32</type> <name>pipelineRobustness</name></member>
      <member><type>VkBool32</type> <name>hostImageCopy</name></member>
      <member><type>VkBool32</type> <name>pushDescriptor</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCoherentMemoryFeaturesAMD" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceCoherentMemory</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceGpaFeaturesAMD" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GPA_FEATURES_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>perfCounters</name></member>
      <member><type>VkBool32</type> <name>streamingPerfCounters</name></member>
      <member><type>VkBool32</type> <name>sqThreadTracing</name></member>
      <member><type>VkBool32</type> <name>clockModes</name></member>
    </type>
    <type category="struct" name="VkGpaSampleBeginInfoAMD">
      <member values="VK_STRUCTURE_TYPE_GPA_SAMPLE_BEGIN_INFO_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkGpaSampleTypeAMD</type> <name>sampleType</name></member>
      <member><type>VkBool32</type> <name>sampleInternalOperations</name></member>
      <member><type>VkBool32</type> <name>cacheFlushOnCounterCollection</name></member>
      <member><type>VkBool32</type> <name>sqShaderMaskEnable</name></member>
      <member optional="true"><type>VkGpaSqShaderStageFlagsAMD</type> <name>sqShaderMask</name></member>
      <member><type>uint32_t</type> <name>perfCounterCount</name></member>
      <member len="perfCounterCount">const <type>VkGpaPerfCounterAMD</type>* <name>pPerfCounters</name></member>
      <member><type>uint32_t</type> <name>streamingPerfTraceSampleInterval</name></member>
      <member><type>VkDeviceSize</type> <name>perfCounterDeviceMemoryLimit</name></member>
      <member><type>VkBool32</type> <name>sqThreadTraceEnable</name></member>
      <member><type>VkBool32</type> <name>sqThreadTraceSuppressInstructionTokens</name></member>
      <member><type>VkDeviceSize</type> <name>sqThreadTraceDeviceMemoryLimit</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>timingPreSample</name></member>
      <member optional="true"><type>VkPipelineStageFlags</type> <name>timingPostSample</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCustomBorderColorFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>customBorderColors</name></member>
      <member><type>VkBool32</type> <name>customBorderColorWithoutFormat</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceBorderColorSwizzleFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>borderColorSwizzle</name></member>
      <member><type>VkBool32</type> <name>borderColorSwizzleFromImage</name></member>
    </type>
    <type category="union" name="VkDeviceOrHostAddressKHR">
      <member><type>VkDeviceAddress</type> <name>deviceAddress</name></member>
      <member><type>void</type>* <name>hostAddress</name></member>
    </type>
    <type category="union" name="VkDeviceOrHostAddressConstKHR">
      <member><type>VkDeviceAddress</type> <name>deviceAddress</name></member>
      <member>const <type>void</type>* <name>hostAddress</name></member>
    </type>
    <type category="struct" name="VkAccelerationStructureGeometryKHR"/>
    <type category="struct" name="VkAccelerationStructureBuildGeometryInfoKHR">
      <member values="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkAccelerationStructureTypeKHR</type> <name>type</name></member>
      <member optional="true"><type>VkBuildAccelerationStructureFlagsKHR</type> <name>flags</name></member>
      <member><type>VkBuildAccelerationStructureModeKHR</type> <name>mode</name></member>
      <member optional="true"><type>VkAccelerationStructureKHR</type> <name>srcAccelerationStructure</name></member>
      <member optional="true"><type>VkAccelerationStructureKHR</type> <name>dstAccelerationStructure</name></member>
      <member optional="true"><type>uint32_t</type> <name>geometryCount</name></member>
      <member len="geometryCount" optional="true">const <type>VkAccelerationStructureGeometryKHR</type>* <name>pGeometries</name></member>
      <member len="geometryCount,1" optional="true,false">const <type>VkAccelerationStructureGeometryKHR</type>* const* <name>ppGeometries</name></member>
      <member><type>VkDeviceOrHostAddressKHR</type> <name>scratchData</name></member>
    </type>
    <type category="struct" name="VkAccelerationStructureBuildRangeInfoKHR"/>
    <type category="struct" name="VkAccelerationStructureCreateInfoKHR">
      <member values="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAccelerationStructureCreateFlagsKHR</type> <name>createFlags</name></member>
      <member><type>VkBuffer</type> <name>buffer</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
      <member><type>VkAccelerationStructureTypeKHR</type> <name>type</name></member>
      <member optional="true"><type>VkDeviceAddress</type> <name>deviceAddress</name></member>
    </type>
    <type category="struct" name="VkCopyAccelerationStructureInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_ACCELERATION_STRUCTURE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkAccelerationStructureKHR</type> <name>src</name></member>
      <member><type>VkAccelerationStructureKHR</type> <name>dst</name></member>
      <member><type>VkCopyAccelerationStructureModeKHR</type> <name>mode</name></member>
    </type>
    <type category="struct" name="VkCopyAccelerationStructureToMemoryInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkAccelerationStructureKHR</type> <name>src</name></member>
      <member><type>VkDeviceOrHostAddressKHR</type> <name>dst</name></member>
      <member><type>VkCopyAccelerationStructureModeKHR</type> <name>mode</name></member>
    </type>
    <type category="struct" name="VkCopyMemoryToAccelerationStructureInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceOrHostAddressConstKHR</type> <name>src</name></member>
      <member><type>VkAccelerationStructureKHR</type> <name>dst</name></member>
      <member><type>VkCopyAccelerationStructureModeKHR</type> <name>mode</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExtendedDynamicStateFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExtendedDynamicState2FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_2_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState2</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState2LogicOp</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState2PatchControlPoints</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExtendedDynamicState3FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3TessellationDomainOrigin</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3DepthClampEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3PolygonMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3RasterizationSamples</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3SampleMask</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3AlphaToCoverageEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3AlphaToOneEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3LogicOpEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ColorBlendEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ColorBlendEquation</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ColorWriteMask</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3RasterizationStream</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ConservativeRasterizationMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ExtraPrimitiveOverestimationSize</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3DepthClipEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3SampleLocationsEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ColorBlendAdvanced</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ProvokingVertexMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3LineRasterizationMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3LineStippleEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3DepthClipNegativeOneToOne</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ViewportWScalingEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ViewportSwizzle</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageToColorEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageToColorLocation</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageModulationMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageModulationTableEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageModulationTable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3CoverageReductionMode</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3RepresentativeFragmentTestEnable</name></member>
      <member><type>VkBool32</type> <name>extendedDynamicState3ShadingRateImageEnable</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExtendedFlagsFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>extendedFlags</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>partitionedAccelerationStructure</name></member>
    </type>
    <type category="struct" name="VkBuildPartitionedAccelerationStructureInfoNV"/>
    <type category="struct" name="VkPhysicalDeviceDiagnosticsConfigFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>diagnosticsConfig</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderZeroInitializeWorkgroupMemory</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupUniformControlFlow</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRobustness2FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>robustBufferAccess2</name></member>
      <member><type>VkBool32</type> <name>robustImageAccess2</name></member>
      <member><type>VkBool32</type> <name>nullDescriptor</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageRobustnessFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>robustImageAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>workgroupMemoryExplicitLayout</name></member>
      <member><type>VkBool32</type> <name>workgroupMemoryExplicitLayoutScalarBlockLayout</name></member>
      <member><type>VkBool32</type> <name>workgroupMemoryExplicitLayout8BitAccess</name></member>
      <member><type>VkBool32</type> <name>workgroupMemoryExplicitLayout16BitAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePortabilitySubsetFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>constantAlphaColorBlendFactors</name></member>
      <member><type>VkBool32</type> <name>events</name></member>
      <member><type>VkBool32</type> <name>imageViewFormatReinterpretation</name></member>
      <member><type>VkBool32</type> <name>imageViewFormatSwizzle</name></member>
      <member><type>VkBool32</type> <name>imageView2DOn3DImage</name></member>
      <member><type>VkBool32</type> <name>multisampleArrayImage</name></member>
      <member><type>VkBool32</type> <name>mutableComparisonSamplers</name></member>
      <member><type>VkBool32</type> <name>pointPolygons</name></member>
      <member><type>VkBool32</type> <name>samplerMipLodBias</name></member>
      <member><type>VkBool32</type> <name>separateStencilMaskRef</name></member>
      <member><type>VkBool32</type> <name>shaderSampleRateInterpolationFunctions</name></member>
      <member><type>VkBool32</type> <name>tessellationIsolines</name></member>
      <member><type>VkBool32</type> <name>tessellationPointMode</name></member>
      <member><type>VkBool32</type> <name>triangleFans</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeAccessBeyondStride</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevice4444FormatsFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_4444_FORMATS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>formatA4R4G4B4</name></member>
      <member><type>VkBool32</type> <name>formatA4B4G4R4</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSubpassShadingFeaturesHUAWEI" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>subpassShading</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>clustercullingShader</name></member>
      <member><type>VkBool32</type> <name>multiviewClusterCullingShader</name></member>
    </type>
    <type category="struct" name="VkBufferCopy2">
      <member values="VK_STRUCTURE_TYPE_BUFFER_COPY_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceSize</type> <name>srcOffset</name></member>
      <member><type>VkDeviceSize</type> <name>dstOffset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkBufferCopy2KHR" alias="VkBufferCopy2"/>
    <type category="struct" name="VkImageCopy2">
      <member values="VK_STRUCTURE_TYPE_IMAGE_COPY_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffset</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffset</name></member>
      <member><type>VkExtent3D</type> <name>extent</name></member>
    </type>
    <type category="struct" name="VkImageCopy2KHR" alias="VkImageCopy2"/>
    <type category="struct" name="VkImageBlit2">
      <member values="VK_STRUCTURE_TYPE_IMAGE_BLIT_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffsets</name>[2]</member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffsets</name>[2]</member>
    </type>
    <type category="struct" name="VkImageBlit2KHR" alias="VkImageBlit2"/>
    <type category="struct" name="VkBufferImageCopy2">
      <member values="VK_STRUCTURE_TYPE_BUFFER_IMAGE_COPY_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceSize</type> <name>bufferOffset</name></member>
      <member><type>uint32_t</type> <name>bufferRowLength</name></member>
      <member><type>uint32_t</type> <name>bufferImageHeight</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>imageSubresource</name></member>
      <member><type>VkOffset3D</type> <name>imageOffset</name></member>
      <member><type>VkExtent3D</type> <name>imageExtent</name></member>
    </type>
    <type category="struct" name="VkBufferImageCopy2KHR" alias="VkBufferImageCopy2"/>
    <type category="struct" name="VkImageResolve2">
      <member values="VK_STRUCTURE_TYPE_IMAGE_RESOLVE_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>srcSubresource</name></member>
      <member><type>VkOffset3D</type> <name>srcOffset</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>dstSubresource</name></member>
      <member><type>VkOffset3D</type> <name>dstOffset</name></member>
      <member><type>VkExtent3D</type> <name>extent</name></member>
    </type>
    <type category="struct" name="VkImageResolve2KHR" alias="VkImageResolve2"/>
    <type category="struct" name="VkCopyBufferInfo2">
      <member values="VK_STRUCTURE_TYPE_COPY_BUFFER_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBuffer</type> <name>srcBuffer</name></member>
      <member><type>VkBuffer</type> <name>dstBuffer</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkBufferCopy2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyBufferInfo2KHR" alias="VkCopyBufferInfo2"/>
    <type category="struct" name="VkCopyImageInfo2">
      <member values="VK_STRUCTURE_TYPE_COPY_IMAGE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkImageCopy2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyImageInfo2KHR" alias="VkCopyImageInfo2"/>
    <type category="struct" name="VkBlitImageInfo2">
      <member values="VK_STRUCTURE_TYPE_BLIT_IMAGE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkImageBlit2</type>* <name>pRegions</name></member>
      <member><type>VkFilter</type> <name>filter</name></member>
    </type>
    <type category="struct" name="VkBlitImageInfo2KHR" alias="VkBlitImageInfo2"/>
    <type category="struct" name="VkCopyBufferToImageInfo2">
      <member values="VK_STRUCTURE_TYPE_COPY_BUFFER_TO_IMAGE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBuffer</type> <name>srcBuffer</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkBufferImageCopy2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyBufferToImageInfo2KHR" alias="VkCopyBufferToImageInfo2"/>
    <type category="struct" name="VkCopyImageToBufferInfo2">
      <member values="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_BUFFER_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>VkBuffer</type> <name>dstBuffer</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkBufferImageCopy2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyImageToBufferInfo2KHR" alias="VkCopyImageToBufferInfo2"/>
    <type category="struct" name="VkResolveImageInfo2">
      <member values="VK_STRUCTURE_TYPE_RESOLVE_IMAGE_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkImageResolve2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkResolveImageInfo2KHR" alias="VkResolveImageInfo2"/>
    <type category="struct" name="VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderImageInt64Atomics</name></member>
      <member><type>VkBool32</type> <name>sparseImageInt64Atomics</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentShadingRateFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineFragmentShadingRate</name></member>
      <member><type>VkBool32</type> <name>primitiveFragmentShadingRate</name></member>
      <member><type>VkBool32</type> <name>attachmentFragmentShadingRate</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderTerminateInvocationFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderTerminateInvocation</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentShadingRateEnums</name></member>
      <member><type>VkBool32</type> <name>supersampleFragmentShadingRates</name></member>
      <member><type>VkBool32</type> <name>noInvocationFragmentShadingRates</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImage2DViewOf3DFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>image2DViewOf3D</name></member>
      <member><type>VkBool32</type> <name>sampler2DViewOf3D</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF_3D_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageSlicedViewOf3D</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>attachmentFeedbackLoopDynamicState</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>legacyVertexAttributes</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>mutableDescriptorType</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDepthClipControlFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>depthClipControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>zeroInitializeDeviceMemory</name></member>
    </type>
    <type category="struct" name="VkBeginCustomResolveInfoEXT"/>
    <type category="struct" name="VkPhysicalDeviceCustomResolveFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>customResolve</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceGeneratedCommands</name></member>
      <member><type>VkBool32</type> <name>dynamicGeneratedPipelineLayout</name></member>
    </type>
    <type category="struct" name="VkGeneratedCommandsInfoEXT"/>
    <type category="struct" name="VkPhysicalDeviceDepthClampControlFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>depthClampControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>vertexInputDynamicState</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExternalMemoryRDMAFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>externalMemoryRDMA</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderRelaxedExtendedInstruction</name></member>
    </type>
    <type category="struct" name="VkVertexInputBindingDescription2EXT"/>
    <type category="struct" name="VkVertexInputAttributeDescription2EXT"/>
    <type category="struct" name="VkPhysicalDeviceColorWriteEnableFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>colorWriteEnable</name></member>
    </type>
    <type category="struct" name="VkMemoryBarrier2" structextends="VkSubpassDependency2">
      <member values="VK_STRUCTURE_TYPE_MEMORY_BARRIER_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>dstAccessMask</name></member>
    </type>
    <type category="struct" name="VkMemoryBarrier2KHR" alias="VkMemoryBarrier2"/>
    <type category="struct" name="VkImageMemoryBarrier2">
      <member values="VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>dstAccessMask</name></member>
      <member><type>VkImageLayout</type> <name>oldLayout</name></member>
      <member><type>VkImageLayout</type> <name>newLayout</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkImage</type> <name>image</name></member>
      <member><type>VkImageSubresourceRange</type> <name>subresourceRange</name></member>
    </type>
    <type category="struct" name="VkImageMemoryBarrier2KHR" alias="VkImageMemoryBarrier2"/>
    <type category="struct" name="VkBufferMemoryBarrier2">
      <member values="VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>dstAccessMask</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkBuffer</type> <name>buffer</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkBufferMemoryBarrier2KHR" alias="VkBufferMemoryBarrier2"/>
    <type category="struct" name="VkMemoryBarrierAccessFlags3KHR" structextends="VkSubpassDependency2,VkBufferMemoryBarrier2,VkImageMemoryBarrier2,VkMemoryRangeBarriersInfoKHR">
      <member values="VK_STRUCTURE_TYPE_MEMORY_BARRIER_ACCESS_FLAGS_3_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAccessFlags3KHR</type> <name>srcAccessMask3</name></member>
      <member optional="true"><type>VkAccessFlags3KHR</type> <name>dstAccessMask3</name></member>
    </type>
    <type category="struct" name="VkDependencyInfo">
      <member values="VK_STRUCTURE_TYPE_DEPENDENCY_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkDependencyFlags</type> <name>dependencyFlags</name></member>
      <member optional="true"><type>uint32_t</type> <name>memoryBarrierCount</name></member>
      <member len="memoryBarrierCount">const <type>VkMemoryBarrier2</type>* <name>pMemoryBarriers</name></member>
      <member optional="true"><type>uint32_t</type> <name>bufferMemoryBarrierCount</name></member>
      <member len="bufferMemoryBarrierCount">const <type>VkBufferMemoryBarrier2</type>* <name>pBufferMemoryBarriers</name></member>
      <member optional="true"><type>uint32_t</type> <name>imageMemoryBarrierCount</name></member>
      <member len="imageMemoryBarrierCount">const <type>VkImageMemoryBarrier2</type>* <name>pImageMemoryBarriers</name></member>
    </type>
    <type category="struct" name="VkDependencyInfoKHR" alias="VkDependencyInfo"/>
    <type category="struct" name="VkSemaphoreSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>semaphore</name></member>
      <member><type>uint64_t</type> <name>value</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>stageMask</name></member>
      <member><type>uint32_t</type> <name>deviceIndex</name></member>
    </type>
    <type category="struct" name="VkSemaphoreSubmitInfoKHR" alias="VkSemaphoreSubmitInfo"/>
    <type category="struct" name="VkCommandBufferSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkCommandBuffer</type> <name>commandBuffer</name></member>
      <member><type>uint32_t</type> <name>deviceMask</name></member>
    </type>
    <type category="struct" name="VkCommandBufferSubmitInfoKHR" alias="VkCommandBufferSubmitInfo"/>
    <type category="struct" name="VkSubmitInfo2">
      <member values="VK_STRUCTURE_TYPE_SUBMIT_INFO_2"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkSubmitFlags</type> <name>flags</name></member>
      <member optional="true"><type>uint32_t</type> <name>waitSemaphoreInfoCount</name></member>
      <member len="waitSemaphoreInfoCount">const <type>VkSemaphoreSubmitInfo</type>* <name>pWaitSemaphoreInfos</name></member>
      <member optional="true"><type>uint32_t</type> <name>commandBufferInfoCount</name></member>
      <member len="commandBufferInfoCount">const <type>VkCommandBufferSubmitInfo</type>* <name>pCommandBufferInfos</name></member>
      <member optional="true"><type>uint32_t</type> <name>signalSemaphoreInfoCount</name></member>
      <member len="signalSemaphoreInfoCount">const <type>VkSemaphoreSubmitInfo</type>* <name>pSignalSemaphoreInfos</name></member>
    </type>
    <type category="struct" name="VkSubmitInfo2KHR" alias="VkSubmitInfo2"/>
    <type category="struct" name="VkPhysicalDeviceSynchronization2Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>synchronization2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>unifiedImageLayouts</name></member>
      <member><type>VkBool32</type> <name>unifiedImageLayoutsVideo</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceHostImageCopyFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>hostImageCopy</name></member>
    </type>
    <type category="struct" name="VkMemoryToImageCopy">
      <member values="VK_STRUCTURE_TYPE_MEMORY_TO_IMAGE_COPY"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member>const <type>void</type>* <name>pHostPointer</name></member>
      <member><type>uint32_t</type> <name>memoryRowLength</name></member>
      <member><type>uint32_t</type> <name>memoryImageHeight</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>imageSubresource</name></member>
      <member><type>VkOffset3D</type> <name>imageOffset</name></member>
      <member><type>VkExtent3D</type> <name>imageExtent</name></member>
    </type>
    <type category="struct" name="VkMemoryToImageCopyEXT" alias="VkMemoryToImageCopy"/>
    <type category="struct" name="VkImageToMemoryCopy">
      <member values="VK_STRUCTURE_TYPE_IMAGE_TO_MEMORY_COPY"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>void</type>* <name>pHostPointer</name></member>
      <member><type>uint32_t</type> <name>memoryRowLength</name></member>
      <member><type>uint32_t</type> <name>memoryImageHeight</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>imageSubresource</name></member>
      <member><type>VkOffset3D</type> <name>imageOffset</name></member>
      <member><type>VkExtent3D</type> <name>imageExtent</name></member>
    </type>
    <type category="struct" name="VkImageToMemoryCopyEXT" alias="VkImageToMemoryCopy"/>
    <type category="struct" name="VkCopyMemoryToImageInfo">
      <member values="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_IMAGE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkHostImageCopyFlags</type> <name>flags</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkMemoryToImageCopy</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyMemoryToImageInfoEXT" alias="VkCopyMemoryToImageInfo"/>
    <type category="struct" name="VkCopyImageToMemoryInfo">
      <member values="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_MEMORY_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkHostImageCopyFlags</type> <name>flags</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkImageToMemoryCopy</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyImageToMemoryInfoEXT" alias="VkCopyImageToMemoryInfo"/>
    <type category="struct" name="VkCopyImageToImageInfo">
      <member values="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_IMAGE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkHostImageCopyFlags</type> <name>flags</name></member>
      <member><type>VkImage</type> <name>srcImage</name></member>
      <member><type>VkImageLayout</type> <name>srcImageLayout</name></member>
      <member><type>VkImage</type> <name>dstImage</name></member>
      <member><type>VkImageLayout</type> <name>dstImageLayout</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkImageCopy2</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkCopyImageToImageInfoEXT" alias="VkCopyImageToImageInfo"/>
    <type category="struct" name="VkHostImageLayoutTransitionInfo">
      <member values="VK_STRUCTURE_TYPE_HOST_IMAGE_LAYOUT_TRANSITION_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>image</name></member>
      <member><type>VkImageLayout</type> <name>oldLayout</name></member>
      <member><type>VkImageLayout</type> <name>newLayout</name></member>
      <member><type>VkImageSubresourceRange</type> <name>subresourceRange</name></member>
    </type>
    <type category="struct" name="VkHostImageLayoutTransitionInfoEXT" alias="VkHostImageLayoutTransitionInfo"/>
    <type category="struct" name="VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>primitivesGeneratedQuery</name></member>
      <member><type>VkBool32</type> <name>primitivesGeneratedQueryWithRasterizerDiscard</name></member>
      <member><type>VkBool32</type> <name>primitivesGeneratedQueryWithNonZeroStreams</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceLegacyDitheringFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>legacyDithering</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multisampledRenderToSingleSampled</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multisampledRenderToSwapchain</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineProtectedAccessFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineProtectedAccess</name></member>
    </type>
    <type category="struct" name="VkVideoDecodeInfoKHR"/>
    <type category="struct" name="VkPhysicalDeviceVideoMaintenance1FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_MAINTENANCE_1_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoMaintenance1</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoMaintenance2FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_MAINTENANCE_2_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoMaintenance2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoDecodeVP9FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoDecodeVP9</name></member>
    </type>
    <type category="struct" name="VkVideoBeginCodingInfoKHR"/>
    <type category="struct" name="VkVideoEndCodingInfoKHR"/>
    <type category="struct" name="VkVideoCodingControlInfoKHR"/>
    <type category="struct" name="VkVideoEncodeInfoKHR"/>
    <type category="struct" name="VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoEncodeQuantizationMap</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoEncodeFeedback2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoEncodeAV1FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoEncodeAV1</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceInheritedViewportScissorFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>inheritedViewportScissor2D</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_2_PLANE_444_FORMATS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>ycbcr2plane444Formats</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceProvokingVertexFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>provokingVertexLast</name></member>
      <member><type>VkBool32</type> <name>transformFeedbackPreservesProvokingVertex</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoEncodeIntraRefresh</name></member>
    </type>
    <type category="struct" name="VkCuLaunchInfoNVX"/>
    <type category="struct" name="VkPhysicalDeviceDescriptorBufferFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>descriptorBuffer</name></member>
      <member><type>VkBool32</type> <name>descriptorBufferCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>descriptorBufferImageLayoutIgnored</name></member>
      <member><type>VkBool32</type> <name>descriptorBufferPushDescriptors</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderIntegerDotProductFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderIntegerDotProduct</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentShaderBarycentric</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderFmaFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFmaFloat16</name></member>
      <member><type>VkBool32</type> <name>shaderFmaFloat32</name></member>
      <member><type>VkBool32</type> <name>shaderFmaFloat64</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingMotionBlurFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingMotionBlur</name></member>
      <member><type>VkBool32</type> <name>rayTracingMotionBlurPipelineTraceRaysIndirect</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingValidationFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingValidation</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>spheres</name></member>
      <member><type>VkBool32</type> <name>linearSweptSpheres</name></member>
    </type>
    <type category="basetype">typedef <type>void</type>* <name>VkRemoteAddressNV</name>;</type>
    <type category="struct" name="VkMemoryGetRemoteAddressInfoNV">
      <member values="VK_STRUCTURE_TYPE_MEMORY_GET_REMOTE_ADDRESS_INFO_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkExternalMemoryHandleTypeFlagBits</type> <name>handleType</name></member>
    </type>
    <type category="struct" name="VkCudaLaunchInfoNV"/>
    <type category="struct" name="VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>formatRgba10x6WithoutYCbCrSampler</name></member>
    </type>
    <type category="struct" name="VkRenderingInfo"/>
    <type category="struct" name="VkRenderingEndInfoKHR"/>
    <type category="struct" name="VkPhysicalDeviceDynamicRenderingFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dynamicRendering</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageViewMinLodFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>minLod</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rasterizationOrderColorAttachmentAccess</name></member>
      <member><type>VkBool32</type> <name>rasterizationOrderDepthAttachmentAccess</name></member>
      <member><type>VkBool32</type> <name>rasterizationOrderStencilAttachmentAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceLinearColorAttachmentFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>linearColorAttachment</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>graphicsPipelineLibrary</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineBinaryFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineBinaries</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dataGraphNeuralAcceleratorStatistics</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>descriptorSetHostMapping</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceNestedCommandBufferFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>nestedCommandBuffer</name></member>
      <member><type>VkBool32</type> <name>nestedCommandBufferRendering</name></member>
      <member><type>VkBool32</type> <name>nestedCommandBufferSimultaneousUse</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderModuleIdentifier</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageCompressionControlFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageCompressionControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageCompressionControlSwapchain</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>subpassMergeFeedback</name></member>
    </type>
    <type category="struct" name="VkMicromapBuildInfoEXT"/>
    <type category="struct" name="VkCopyMicromapInfoEXT"/>
    <type category="struct" name="VkCopyMicromapToMemoryInfoEXT"/>
    <type category="struct" name="VkCopyMemoryToMicromapInfoEXT"/>
    <type category="struct" name="VkPhysicalDeviceOpacityMicromapFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>micromap</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceOpacityMicromapFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>micromap</name></member>
      <member><type>VkBool32</type> <name>micromapCaptureReplay</name></member>
      <member><type>VkBool32</type> <name>micromapHostCommands</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDisplacementMicromapFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>displacementMicromap</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelinePropertiesFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelinePropertiesIdentifier</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderEarlyAndLateFragmentTests</name></member>
    </type>
    <type category="struct" name="VkExternalMemoryAcquireUnmodifiedEXT" structextends="VkBufferMemoryBarrier,VkBufferMemoryBarrier2,VkImageMemoryBarrier,VkImageMemoryBarrier2">
      <member values="VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>acquireUnmodifiedMemory</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>nonSeamlessCubeMap</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineRobustnessFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineRobustness</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderMultipleWaitQueues</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageProcessingFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>textureSampleWeighted</name></member>
      <member><type>VkBool32</type> <name>textureBoxFilter</name></member>
      <member><type>VkBool32</type> <name>textureBlockMatch</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTilePropertiesFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>tileProperties</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceAmigoProfilingFeaturesSEC" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>amigoProfiling</name></member>
    </type>
    <type category="struct" name="VkAmigoProfilingSubmitInfoSEC" structextends="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_AMIGO_PROFILING_SUBMIT_INFO_SEC"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint64_t</type> <name>firstDrawTimestamp</name></member>
      <member><type>uint64_t</type> <name>swapBufferTimestamp</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>attachmentFeedbackLoopLayout</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceAddressBindingReportFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>reportAddressBinding</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceOpticalFlowFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>opticalFlow</name></member>
    </type>
    <type category="struct" name="VkOpticalFlowExecuteInfoNV"/>
    <type category="struct" name="VkPhysicalDeviceFaultFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FAULT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceFault</name></member>
      <member><type>VkBool32</type> <name>deviceFaultVendorBinary</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFaultFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FAULT_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceFault</name></member>
      <member><type>VkBool32</type> <name>deviceFaultVendorBinary</name></member>
      <member><type>VkBool32</type> <name>deviceFaultReportMasked</name></member>
      <member><type>VkBool32</type> <name>deviceFaultDeviceLostOnMasked</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineLibraryGroupHandles</name></member>
    </type>
    <type category="struct" name="VkDecompressMemoryRegionNV">
      <member><type>VkDeviceAddress</type> <name>srcAddress</name></member>
      <member><type>VkDeviceAddress</type> <name>dstAddress</name></member>
      <member><type>VkDeviceSize</type> <name>compressedSize</name></member>
      <member><type>VkDeviceSize</type> <name>decompressedSize</name></member>
      <member><type>VkMemoryDecompressionMethodFlagsEXT</type> <name>decompressionMethod</name></member>
    </type>
    <type category="struct" name="VkDecompressMemoryRegionEXT">
      <member><type>VkDeviceAddress</type> <name>srcAddress</name></member>
      <member><type>VkDeviceAddress</type> <name>dstAddress</name></member>
      <member><type>VkDeviceSize</type> <name>compressedSize</name></member>
      <member><type>VkDeviceSize</type> <name>decompressedSize</name></member>
    </type>
    <type category="struct" name="VkDecompressMemoryInfoEXT">
      <member values="VK_STRUCTURE_TYPE_DECOMPRESS_MEMORY_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkMemoryDecompressionMethodFlagsEXT</type> <name>decompressionMethod</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkDecompressMemoryRegionEXT</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderCoreBuiltins</name></member>
    </type>
    <type category="struct" name="VkFrameBoundaryEXT" structextends="VkSubmitInfo,VkSubmitInfo2,VkPresentInfoKHR,VkBindSparseInfo">
      <member values="VK_STRUCTURE_TYPE_FRAME_BOUNDARY_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkFrameBoundaryFlagsEXT</type> <name>flags</name></member>
      <member><type>uint64_t</type> <name>frameID</name></member>
      <member optional="true"><type>uint32_t</type> <name>imageCount</name></member>
      <member optional="true" len="imageCount">const <type>VkImage</type>* <name>pImages</name></member>
      <member optional="true"><type>uint32_t</type> <name>bufferCount</name></member>
      <member optional="true" len="bufferCount">const <type>VkBuffer</type>* <name>pBuffers</name></member>
      <member optional="true"><type>uint64_t</type> <name>tagName</name></member>
      <member optional="true"><type>size_t</type> <name>tagSize</name></member>
      <member optional="true" len="tagSize">const <type>void</type>* <name>pTag</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFrameBoundaryFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>frameBoundary</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dynamicRenderingUnusedAttachments</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>internallySynchronizedQueues</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE_1_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>swapchainMaintenance1</name></member>
    </type>
    <type category="struct" name="VkReleaseSwapchainImagesInfoKHR">
      <member values="VK_STRUCTURE_TYPE_RELEASE_SWAPCHAIN_IMAGES_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member externsync="true"><type>VkSwapchainKHR</type> <name>swapchain</name></member>
      <member><type>uint32_t</type> <name>imageIndexCount</name></member>
      <member len="imageIndexCount">const <type>uint32_t</type>* <name>pImageIndices</name></member>
    </type>
    <type category="struct" name="VkReleaseSwapchainImagesInfoEXT" alias="VkReleaseSwapchainImagesInfoKHR"/>
    <type category="struct" name="VkPhysicalDeviceDepthBiasControlFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>depthBiasControl</name></member>
      <member><type>VkBool32</type> <name>leastRepresentableValueForceUnormRepresentation</name></member>
      <member><type>VkBool32</type> <name>floatRepresentation</name></member>
      <member><type>VkBool32</type> <name>depthBiasExact</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingInvocationReorder</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingInvocationReorder</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>extendedSparseAddressSpace</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multiviewPerViewViewports</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>rayTracingPositionFetch</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>multiviewPerViewRenderAreas</name></member>
    </type>
    <type category="struct" name="VkMemoryMapInfo">
      <member values="VK_STRUCTURE_TYPE_MEMORY_MAP_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkMemoryMapFlags</type> <name>flags</name></member>
      <member externsync="true"><type>VkDeviceMemory</type> <name>memory</name></member>
      <member><type>VkDeviceSize</type> <name>offset</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkMemoryMapInfoKHR" alias="VkMemoryMapInfo"/>
    <type category="struct" name="VkMemoryUnmapInfo">
      <member values="VK_STRUCTURE_TYPE_MEMORY_UNMAP_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkMemoryUnmapFlags</type> <name>flags</name></member>
      <member externsync="true"><type>VkDeviceMemory</type> <name>memory</name></member>
    </type>
    <type category="struct" name="VkMemoryUnmapInfoKHR" alias="VkMemoryUnmapInfo"/>
    <type category="struct" name="VkPhysicalDeviceShaderObjectFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderObject</name></member>
    </type>
    <type category="struct" name="VkShaderCreateInfoEXT"/>
    <type category="struct" name="VkPhysicalDeviceShaderTileImageFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderTileImageColorReadAccess</name></member>
      <member><type>VkBool32</type> <name>shaderTileImageDepthReadAccess</name></member>
      <member><type>VkBool32</type> <name>shaderTileImageStencilReadAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>screenBufferImport</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrixFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrix</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixRobustBufferAccess</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixConversion</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderEnqueueFeaturesAMDX" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderEnqueue</name></member>
      <member><type>VkBool32</type> <name>shaderMeshEnqueue</name></member>
    </type>
    <type category="struct" name="VkDispatchGraphCountInfoAMDX"/>
    <type category="struct" name="VkPhysicalDeviceAntiLagFeaturesAMD" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>antiLag</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTileMemoryHeapFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>tileMemoryHeap</name></member>
    </type>
    <type category="struct" name="VkBindDescriptorSetsInfo">
      <member values="VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkShaderStageFlags</type> <name>stageFlags</name></member>
      <member optional="true"><type>VkPipelineLayout</type> <name>layout</name></member>
      <member optional="true"><type>uint32_t</type> <name>firstSet</name></member>
      <member><type>uint32_t</type> <name>descriptorSetCount</name></member>
      <member len="descriptorSetCount">const <type>VkDescriptorSet</type>* <name>pDescriptorSets</name></member>
      <member optional="true"><type>uint32_t</type> <name>dynamicOffsetCount</name></member>
      <member optional="true,true" len="dynamicOffsetCount">const <type>uint32_t</type>* <name>pDynamicOffsets</name></member>
    </type>
    <type category="struct" name="VkBindDescriptorSetsInfoKHR" alias="VkBindDescriptorSetsInfo"/>
    <type category="struct" name="VkPushConstantsInfo">
      <member values="VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineLayout</type> <name>layout</name></member>
      <member><type>VkShaderStageFlags</type> <name>stageFlags</name></member>
      <member optional="true"><type>uint32_t</type> <name>offset</name></member>
      <member><type>uint32_t</type> <name>size</name></member>
      <member len="size">const <type>void</type>* <name>pValues</name></member>
    </type>
    <type category="struct" name="VkPushConstantsInfoKHR" alias="VkPushConstantsInfo"/>
    <type category="struct" name="VkPushDescriptorSetInfo">
      <member values="VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkShaderStageFlags</type> <name>stageFlags</name></member>
      <member optional="true"><type>VkPipelineLayout</type> <name>layout</name></member>
      <member optional="true"><type>uint32_t</type> <name>set</name></member>
      <member><type>uint32_t</type> <name>descriptorWriteCount</name></member>
      <member len="descriptorWriteCount">const <type>VkWriteDescriptorSet</type>* <name>pDescriptorWrites</name></member>
    </type>
    <type category="struct" name="VkPushDescriptorSetInfoKHR" alias="VkPushDescriptorSetInfo"/>
    <type category="struct" name="VkPushDescriptorSetWithTemplateInfo">
      <member values="VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDescriptorUpdateTemplate</type> <name>descriptorUpdateTemplate</name></member>
      <member optional="true"><type>VkPipelineLayout</type> <name>layout</name></member>
      <member optional="true"><type>uint32_t</type> <name>set</name></member>
      <member>const <type>void</type>* <name>pData</name></member>
    </type>
    <type category="struct" name="VkPushDescriptorSetWithTemplateInfoKHR" alias="VkPushDescriptorSetWithTemplateInfo"/>
    <type category="struct" name="VkPhysicalDeviceCubicClampFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cubicRangeClamp</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceYcbcrDegammaFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>ycbcrDegamma</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCubicWeightsFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>selectableCubicWeights</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageProcessing2FeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_2_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>textureBlockMatch2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageProcessing3FeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_3_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageGatherLinear</name></member>
      <member><type>VkBool32</type> <name>imageGatherExtendedModes</name></member>
      <member><type>VkBool32</type> <name>blockMatchExtendedClampToEdge</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>descriptorPoolOverallocation</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePerStageDescriptorSetFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>perStageDescriptorSet</name></member>
      <member><type>VkBool32</type> <name>dynamicPipelineLayout</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceExternalFormatResolveFeaturesANDROID" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>externalFormatResolve</name></member>
    </type>
    <type category="struct" name="VkLatencySleepInfoNV">
      <member values="VK_STRUCTURE_TYPE_LATENCY_SLEEP_INFO_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkSemaphore</type> <name>signalSemaphore</name></member>
      <member><type>uint64_t</type> <name>value</name></member>
    </type>
    <type category="struct" name="VkLatencySubmissionPresentIdNV" structextends="VkSubmitInfo,VkSubmitInfo2">
      <member values="VK_STRUCTURE_TYPE_LATENCY_SUBMISSION_PRESENT_ID_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint64_t</type> <name>presentID</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCudaKernelLaunchFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cudaKernelLaunchFeatures</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceSchedulingControlsFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>schedulingControls</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>relaxedLineRasterization</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRenderPassStripedFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>renderPassStriped</name></member>
    </type>
    <type category="struct" name="VkRenderPassStripeSubmitInfoARM" structextends="VkCommandBufferSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_RENDER_PASS_STRIPE_SUBMIT_INFO_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>stripeSemaphoreInfoCount</name></member>
      <member len="stripeSemaphoreInfoCount">const <type>VkSemaphoreSubmitInfo</type>* <name>pStripeSemaphoreInfos</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePipelineOpacityMicromapFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineOpacityMicromap</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderMaximalReconvergence</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSubgroupRotateFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupRotate</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupRotateClustered</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderExpectAssumeFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderExpectAssume</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderFloatControls2Features" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS_2_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFloatControls2</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDynamicRenderingLocalReadFeatures" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dynamicRenderingLocalRead</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderQuadControlFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderQuadControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFloat16VectorAtomics</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceMapMemoryPlacedFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>memoryMapPlaced</name></member>
      <member><type>VkBool32</type> <name>memoryMapRangePlaced</name></member>
      <member><type>VkBool32</type> <name>memoryUnmapReserve</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderBfloat16FeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderBFloat16Type</name></member>
      <member><type>VkBool32</type> <name>shaderBFloat16DotProduct</name></member>
      <member><type>VkBool32</type> <name>shaderBFloat16CooperativeMatrix</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceRawAccessChainsFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderRawAccessChains</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCommandBufferInheritanceFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>commandBufferInheritance</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageAlignmentControlFeaturesMESA" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageAlignmentControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderReplicatedComposites</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentModeFifoLatestReady</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrix2FeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixWorkgroupScope</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixFlexibleDimensions</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixReductions</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixConversions</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixPerElementOperations</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixTensorAddressing</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixBlockLoads</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixDecodeVector</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceHdrVividFeaturesHUAWEI" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>hdrVivid</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>vertexAttributeRobustness</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>denseGeometryFormat</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDepthClampZeroOneFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>depthClampZeroOne</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeVectorFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeVector</name></member>
      <member><type>VkBool32</type> <name>cooperativeVectorTraining</name></member>
    </type>
    <type category="struct" name="VkConvertCooperativeVectorMatrixInfoNV">
      <member values="VK_STRUCTURE_TYPE_CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>size_t</type> <name>srcSize</name></member>
      <member><type>VkDeviceOrHostAddressConstKHR</type> <name>srcData</name></member>
      <member optional="false,true"><type>size_t</type>* <name>pDstSize</name></member>
      <member><type>VkDeviceOrHostAddressKHR</type> <name>dstData</name></member>
      <member><type>VkComponentTypeKHR</type> <name>srcComponentType</name></member>
      <member><type>VkComponentTypeKHR</type> <name>dstComponentType</name></member>
      <member><type>uint32_t</type> <name>numRows</name></member>
      <member><type>uint32_t</type> <name>numColumns</name></member>
      <member><type>VkCooperativeVectorMatrixLayoutNV</type> <name>srcLayout</name></member>
      <member><type>size_t</type> <name>srcStride</name></member>
      <member><type>VkCooperativeVectorMatrixLayoutNV</type> <name>dstLayout</name></member>
      <member><type>size_t</type> <name>dstStride</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTileShadingFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>tileShading</name></member>
      <member><type>VkBool32</type> <name>tileShadingFragmentStage</name></member>
      <member><type>VkBool32</type> <name>tileShadingColorAttachments</name></member>
      <member><type>VkBool32</type> <name>tileShadingDepthAttachments</name></member>
      <member><type>VkBool32</type> <name>tileShadingStencilAttachments</name></member>
      <member><type>VkBool32</type> <name>tileShadingInputAttachments</name></member>
      <member><type>VkBool32</type> <name>tileShadingSampledAttachments</name></member>
      <member><type>VkBool32</type> <name>tileShadingPerTileDraw</name></member>
      <member><type>VkBool32</type> <name>tileShadingPerTileDispatch</name></member>
      <member><type>VkBool32</type> <name>tileShadingDispatchTile</name></member>
      <member><type>VkBool32</type> <name>tileShadingApron</name></member>
      <member><type>VkBool32</type> <name>tileShadingAnisotropicApron</name></member>
      <member><type>VkBool32</type> <name>tileShadingAtomicOps</name></member>
      <member><type>VkBool32</type> <name>tileShadingImageProcessing</name></member>
    </type>
    <type category="struct" name="VkDispatchTileInfoQCOM"/>
    <type category="struct" name="VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>fragmentDensityMapLayered</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePresentMeteringFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>presentMetering</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderUniformBufferUnsizedArray</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderMixedFloatDotProductFloat16AccFloat32</name></member>
      <member><type>VkBool32</type> <name>shaderMixedFloatDotProductFloat16AccFloat16</name></member>
      <member><type>VkBool32</type> <name>shaderMixedFloatDotProductBFloat16Acc</name></member>
      <member><type>VkBool32</type> <name>shaderMixedFloatDotProductFloat8AccFloat32</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>primitiveRestartIndex</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceFormatPackFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>formatPack</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceThrottleHintFeaturesSEC" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>throttleHint</name></member>
    </type>
    <type category="struct" name="VkThrottleHintSubmitInfoSEC" structextends="VkSubmitInfo">
      <member values="VK_STRUCTURE_TYPE_THROTTLE_HINT_SUBMIT_INFO_SEC"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkThrottleHintTypeSEC</type> <name>throttleHint</name></member>
    </type>
    <type category="struct" name="VkTensorMemoryBarrierARM" structextends="VkDependencyInfo">
      <member values="VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>dstAccessMask</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkTensorARM</type> <name>tensor</name></member>
    </type>
    <type category="struct" name="VkTensorDependencyInfoARM" structextends="VkDependencyInfo">
      <member values="VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>tensorMemoryBarrierCount</name></member>
      <member len="tensorMemoryBarrierCount">const <type>VkTensorMemoryBarrierARM</type>* <name>pTensorMemoryBarriers</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTensorFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>tensorNonPacked</name></member>
      <member><type>VkBool32</type> <name>shaderTensorAccess</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTensorArrayDynamicIndexing</name></member>
      <member><type>VkBool32</type> <name>shaderStorageTensorArrayNonUniformIndexing</name></member>
      <member><type>VkBool32</type> <name>descriptorBindingStorageTensorUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>tensors</name></member>
    </type>
    <type category="struct" name="VkCopyTensorInfoARM"/>
    <type category="struct" name="VkPhysicalDeviceDescriptorBufferTensorFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>descriptorBufferTensorDescriptors</name></member>
    </type>
    <type category="struct" name="VkFrameBoundaryTensorsARM" structextends="VkSubmitInfo,VkSubmitInfo2,VkPresentInfoKHR,VkBindSparseInfo">
      <member values="VK_STRUCTURE_TYPE_FRAME_BOUNDARY_TENSORS_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>tensorCount</name></member>
      <member len="tensorCount">const <type>VkTensorARM</type>* <name>pTensors</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderFloat8FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFloat8</name></member>
      <member><type>VkBool32</type> <name>shaderFloat8CooperativeMatrix</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDataGraphFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dataGraph</name></member>
      <member><type>VkBool32</type> <name>dataGraphUpdateAfterBind</name></member>
      <member><type>VkBool32</type> <name>dataGraphSpecializationConstants</name></member>
      <member><type>VkBool32</type> <name>dataGraphDescriptorBuffer</name></member>
      <member><type>VkBool32</type> <name>dataGraphShaderModule</name></member>
    </type>
    <type category="struct" name="VkDataGraphPipelineDispatchInfoARM"/>
    <type category="struct" name="VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>pipelineCacheIncrementalMode</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDataGraphModelFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dataGraphModel</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderUntypedPointersFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderUntypedPointers</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>videoEncodeRgbConversion</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShader64BitIndexingFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_64_BIT_INDEXING_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shader64BitIndexing</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceQueuePerfHintFeaturesQCOM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>queuePerfHint</name></member>
    </type>
    <type category="struct" name="VkPhysicalDevicePerformanceCountersByRegionFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>performanceCountersByRegion</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>computeOccupancyPriority</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderLongVectorFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>longVector</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_3D_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>textureCompressionASTC_3D</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSubgroupPartitioned</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderSplitBarrierFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderSplitBarrier</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDescriptorHeapFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>descriptorHeap</name></member>
      <member><type>VkBool32</type> <name>descriptorHeapCaptureReplay</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderInstrumentationFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderInstrumentation</name></member>
    </type>
    <type category="struct" name="VkDeviceAddressRangeKHR">
      <member optional="true"><type>VkDeviceAddress</type> <name>address</name></member>
      <member><type>VkDeviceSize</type> <name>size</name></member>
    </type>
    <type category="struct" name="VkDeviceAddressRangeEXT" alias="VkDeviceAddressRangeKHR"/>
    <type category="struct" name="VkDeviceMemoryCopyKHR">
      <member values="VK_STRUCTURE_TYPE_DEVICE_MEMORY_COPY_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>srcRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>srcFlags</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>dstRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>dstFlags</name></member>
    </type>
    <type category="struct" name="VkCopyDeviceMemoryInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_DEVICE_MEMORY_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkDeviceMemoryCopyKHR</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkDeviceMemoryImageCopyKHR">
      <member values="VK_STRUCTURE_TYPE_DEVICE_MEMORY_IMAGE_COPY_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member><type>uint32_t</type> <name>addressRowLength</name></member>
      <member><type>uint32_t</type> <name>addressImageHeight</name></member>
      <member><type>VkImageSubresourceLayers</type> <name>imageSubresource</name></member>
      <member><type>VkImageLayout</type> <name>imageLayout</name></member>
      <member><type>VkOffset3D</type> <name>imageOffset</name></member>
      <member><type>VkExtent3D</type> <name>imageExtent</name></member>
    </type>
    <type category="struct" name="VkCopyDeviceMemoryImageInfoKHR">
      <member values="VK_STRUCTURE_TYPE_COPY_DEVICE_MEMORY_IMAGE_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkImage</type> <name>image</name></member>
      <member><type>uint32_t</type> <name>regionCount</name></member>
      <member len="regionCount">const <type>VkDeviceMemoryImageCopyKHR</type>* <name>pRegions</name></member>
    </type>
    <type category="struct" name="VkMemoryRangeBarriersInfoKHR" structextends="VkDependencyInfo">
      <member values="VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIERS_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>uint32_t</type> <name>memoryRangeBarrierCount</name></member>
      <member len="memoryRangeBarrierCount">const <type>VkMemoryRangeBarrierKHR</type>* <name>pMemoryRangeBarriers</name></member>
    </type>
    <type category="struct" name="VkMemoryRangeBarrierKHR">
      <member values="VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIER_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>srcStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>srcAccessMask</name></member>
      <member optional="true"><type>VkPipelineStageFlags2</type> <name>dstStageMask</name></member>
      <member optional="true"><type>VkAccessFlags2</type> <name>dstAccessMask</name></member>
      <member><type>uint32_t</type> <name>srcQueueFamilyIndex</name></member>
      <member><type>uint32_t</type> <name>dstQueueFamilyIndex</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>deviceAddressCommands</name></member>
    </type>
    <type category="struct" name="VkConditionalRenderingBeginInfo2EXT">
      <member values="VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_2_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member optional="true"><type>VkConditionalRenderingFlagsEXT</type> <name>flags</name></member>
    </type>
    <type category="struct" name="VkAccelerationStructureCreateInfo2KHR">
      <member values="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_2_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member optional="true"><type>VkAccelerationStructureCreateFlagsKHR</type> <name>createFlags</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member><type>VkAccelerationStructureTypeKHR</type> <name>type</name></member>
    </type>
    <type category="struct" name="VkBindIndexBuffer3InfoKHR">
      <member values="VK_STRUCTURE_TYPE_BIND_INDEX_BUFFER_3_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member><type>VkIndexType</type> <name>indexType</name></member>
    </type>
    <type category="struct" name="VkBindVertexBuffer3InfoKHR">
      <member values="VK_STRUCTURE_TYPE_BIND_VERTEX_BUFFER_3_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>setStride</name></member>
      <member><type>VkStridedDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
    </type>
    <type category="struct" name="VkDrawIndirect2InfoKHR">
      <member values="VK_STRUCTURE_TYPE_DRAW_INDIRECT_2_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkStridedDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member><type>uint32_t</type> <name>drawCount</name></member>
    </type>
    <type category="struct" name="VkDrawIndirectCount2InfoKHR">
      <member values="VK_STRUCTURE_TYPE_DRAW_INDIRECT_COUNT_2_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkStridedDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>countAddressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>countAddressFlags</name></member>
      <member><type>uint32_t</type> <name>maxDrawCount</name></member>
    </type>
    <type category="struct" name="VkDispatchIndirect2InfoKHR">
      <member values="VK_STRUCTURE_TYPE_DISPATCH_INDIRECT_2_INFO_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
    </type>
    <type category="struct" name="VkBindTransformFeedbackBuffer2InfoEXT">
      <member values="VK_STRUCTURE_TYPE_BIND_TRANSFORM_FEEDBACK_BUFFER_2_INFO_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>addressRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>addressFlags</name></member>
    </type>
    <type category="struct" name="VkMemoryMarkerInfoAMD">
      <member values="VK_STRUCTURE_TYPE_MEMORY_MARKER_INFO_AMD"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true">const <type>void</type>* <name>pNext</name></member>
      <member><type>VkPipelineStageFlags2KHR</type> <name>stage</name></member>
      <member><type>VkDeviceAddressRangeKHR</type> <name>dstRange</name></member>
      <member optional="true"><type>VkAddressCommandFlagsKHR</type> <name>dstFlags</name></member>
      <member><type>uint32_t</type> <name>marker</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderConstantDataFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderConstantData</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderAbortFeaturesKHR" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderAbort</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>dataGraphOpticalFlow</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceImageTilingControlFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>imageTilingControl</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>shaderFloat4</name></member>
      <member><type>VkBool32</type> <name>shaderFloat6</name></member>
      <member><type>VkBool32</type> <name>shaderFloat8UnsignedE8M0</name></member>
      <member><type>VkBool32</type> <name>shaderMXInt8</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE_1_FEATURES_EXT"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixProperties2</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixReductions</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixConversions</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixPerElementOperations</name></member>
      <member><type>VkBool32</type> <name>cooperativeMatrixGetCoordinate</name></member>
    </type>
    <type category="struct" name="VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo">
      <member values="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE"><type>VkStructureType</type> <name>sType</name></member>
      <member optional="true"><type>void</type>* <name>pNext</name></member>
      <member><type>VkBool32</type> <name>bufferDeviceAddressAllocationAlignment</name></member>
    </type>
  </types>
  <enums name="API Constants" type="constants">
    <enum type="uint32_t" value="(~0U)" name="VK_REMAINING_MIP_LEVELS"/>
    <enum type="uint32_t" value="(~0U)" name="VK_REMAINING_ARRAY_LAYERS"/>
    <enum type="uint64_t" value="(~0ULL)" name="VK_WHOLE_SIZE"/>
    <enum type="uint32_t" value="(~0U)" name="VK_QUEUE_FAMILY_IGNORED"/>
    <enum type="uint32_t" value="(~1U)" name="VK_QUEUE_FAMILY_EXTERNAL"/>
    <enum type="uint32_t" value="(~2U)" name="VK_QUEUE_FAMILY_FOREIGN_EXT"/>
    <enum type="uint32_t" value="(~0U)" name="VK_SUBPASS_EXTERNAL"/>
  </enums>
  <enums name="VkImageLayout" type="enum">
    <enum value="0" name="VK_IMAGE_LAYOUT_UNDEFINED"/>
    <enum value="1" name="VK_IMAGE_LAYOUT_GENERAL"/>
    <enum value="2" name="VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL"/>
    <enum value="3" name="VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL"/>
    <enum value="4" name="VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL"/>
    <enum value="5" name="VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL"/>
    <enum value="6" name="VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL"/>
    <enum value="7" name="VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL"/>
    <enum value="8" name="VK_IMAGE_LAYOUT_PREINITIALIZED"/>
  </enums>
  <enums name="VkImageType" type="enum">
    <enum value="0" name="VK_IMAGE_TYPE_1D"/>
    <enum value="1" name="VK_IMAGE_TYPE_2D"/>
    <enum value="2" name="VK_IMAGE_TYPE_3D"/>
  </enums>
  <enums name="VkSharingMode" type="enum">
    <enum value="0" name="VK_SHARING_MODE_EXCLUSIVE"/>
    <enum value="1" name="VK_SHARING_MODE_CONCURRENT"/>
  </enums>
  <enums name="VkFormat" type="enum">
    <enum value="0" name="VK_FORMAT_UNDEFINED"/>
    <enum value="1" name="VK_FORMAT_R4G4_UNORM_PACK8"/>
    <enum value="2" name="VK_FORMAT_R4G4B4A4_UNORM_PACK16"/>
    <enum value="3" name="VK_FORMAT_B4G4R4A4_UNORM_PACK16"/>
    <enum value="4" name="VK_FORMAT_R5G6B5_UNORM_PACK16"/>
    <enum value="5" name="VK_FORMAT_B5G6R5_UNORM_PACK16"/>
    <enum value="6" name="VK_FORMAT_R5G5B5A1_UNORM_PACK16"/>
    <enum value="7" name="VK_FORMAT_B5G5R5A1_UNORM_PACK16"/>
    <enum value="8" name="VK_FORMAT_A1R5G5B5_UNORM_PACK16"/>
    <enum value="9" name="VK_FORMAT_R8_UNORM"/>
    <enum value="10" name="VK_FORMAT_R8_SNORM"/>
    <enum value="11" name="VK_FORMAT_R8_USCALED"/>
    <enum value="12" name="VK_FORMAT_R8_SSCALED"/>
    <enum value="13" name="VK_FORMAT_R8_UINT"/>
    <enum value="14" name="VK_FORMAT_R8_SINT"/>
    <enum value="15" name="VK_FORMAT_R8_SRGB"/>
    <enum value="16" name="VK_FORMAT_R8G8_UNORM"/>
    <enum value="17" name="VK_FORMAT_R8G8_SNORM"/>
    <enum value="18" name="VK_FORMAT_R8G8_USCALED"/>
    <enum value="19" name="VK_FORMAT_R8G8_SSCALED"/>
    <enum value="20" name="VK_FORMAT_R8G8_UINT"/>
    <enum value="21" name="VK_FORMAT_R8G8_SINT"/>
    <enum value="22" name="VK_FORMAT_R8G8_SRGB"/>
    <enum value="23" name="VK_FORMAT_R8G8B8_UNORM"/>
    <enum value="24" name="VK_FORMAT_R8G8B8_SNORM"/>
    <enum value="25" name="VK_FORMAT_R8G8B8_USCALED"/>
    <enum value="26" name="VK_FORMAT_R8G8B8_SSCALED"/>
    <enum value="27" name="VK_FORMAT_R8G8B8_UINT"/>
    <enum value="28" name="VK_FORMAT_R8G8B8_SINT"/>
    <enum value="29" name="VK_FORMAT_R8G8B8_SRGB"/>
    <enum value="30" name="VK_FORMAT_B8G8R8_UNORM"/>
    <enum value="31" name="VK_FORMAT_B8G8R8_SNORM"/>
    <enum value="32" name="VK_FORMAT_B8G8R8_USCALED"/>
    <enum value="33" name="VK_FORMAT_B8G8R8_SSCALED"/>
    <enum value="34" name="VK_FORMAT_B8G8R8_UINT"/>
    <enum value="35" name="VK_FORMAT_B8G8R8_SINT"/>
    <enum value="36" name="VK_FORMAT_B8G8R8_SRGB"/>
    <enum value="37" name="VK_FORMAT_R8G8B8A8_UNORM"/>
    <enum value="38" name="VK_FORMAT_R8G8B8A8_SNORM"/>
    <enum value="39" name="VK_FORMAT_R8G8B8A8_USCALED"/>
    <enum value="40" name="VK_FORMAT_R8G8B8A8_SSCALED"/>
    <enum value="41" name="VK_FORMAT_R8G8B8A8_UINT"/>
    <enum value="42" name="VK_FORMAT_R8G8B8A8_SINT"/>
    <enum value="43" name="VK_FORMAT_R8G8B8A8_SRGB"/>
    <enum value="44" name="VK_FORMAT_B8G8R8A8_UNORM"/>
    <enum value="45" name="VK_FORMAT_B8G8R8A8_SNORM"/>
    <enum value="46" name="VK_FORMAT_B8G8R8A8_USCALED"/>
    <enum value="47" name="VK_FORMAT_B8G8R8A8_SSCALED"/>
    <enum value="48" name="VK_FORMAT_B8G8R8A8_UINT"/>
    <enum value="49" name="VK_FORMAT_B8G8R8A8_SINT"/>
    <enum value="50" name="VK_FORMAT_B8G8R8A8_SRGB"/>
    <enum value="51" name="VK_FORMAT_A8B8G8R8_UNORM_PACK32"/>
    <enum value="52" name="VK_FORMAT_A8B8G8R8_SNORM_PACK32"/>
    <enum value="53" name="VK_FORMAT_A8B8G8R8_USCALED_PACK32"/>
    <enum value="54" name="VK_FORMAT_A8B8G8R8_SSCALED_PACK32"/>
    <enum value="55" name="VK_FORMAT_A8B8G8R8_UINT_PACK32"/>
    <enum value="56" name="VK_FORMAT_A8B8G8R8_SINT_PACK32"/>
    <enum value="57" name="VK_FORMAT_A8B8G8R8_SRGB_PACK32"/>
    <enum value="58" name="VK_FORMAT_A2R10G10B10_UNORM_PACK32"/>
    <enum value="59" name="VK_FORMAT_A2R10G10B10_SNORM_PACK32"/>
    <enum value="60" name="VK_FORMAT_A2R10G10B10_USCALED_PACK32"/>
    <enum value="61" name="VK_FORMAT_A2R10G10B10_SSCALED_PACK32"/>
    <enum value="62" name="VK_FORMAT_A2R10G10B10_UINT_PACK32"/>
    <enum value="63" name="VK_FORMAT_A2R10G10B10_SINT_PACK32"/>
    <enum value="64" name="VK_FORMAT_A2B10G10R10_UNORM_PACK32"/>
    <enum value="65" name="VK_FORMAT_A2B10G10R10_SNORM_PACK32"/>
    <enum value="66" name="VK_FORMAT_A2B10G10R10_USCALED_PACK32"/>
    <enum value="67" name="VK_FORMAT_A2B10G10R10_SSCALED_PACK32"/>
    <enum value="68" name="VK_FORMAT_A2B10G10R10_UINT_PACK32"/>
    <enum value="69" name="VK_FORMAT_A2B10G10R10_SINT_PACK32"/>
    <enum value="70" name="VK_FORMAT_R16_UNORM"/>
    <enum value="71" name="VK_FORMAT_R16_SNORM"/>
    <enum value="72" name="VK_FORMAT_R16_USCALED"/>
    <enum value="73" name="VK_FORMAT_R16_SSCALED"/>
    <enum value="74" name="VK_FORMAT_R16_UINT"/>
    <enum value="75" name="VK_FORMAT_R16_SINT"/>
    <enum value="76" name="VK_FORMAT_R16_SFLOAT"/>
    <enum value="77" name="VK_FORMAT_R16G16_UNORM"/>
    <enum value="78" name="VK_FORMAT_R16G16_SNORM"/>
    <enum value="79" name="VK_FORMAT_R16G16_USCALED"/>
    <enum value="80" name="VK_FORMAT_R16G16_SSCALED"/>
    <enum value="81" name="VK_FORMAT_R16G16_UINT"/>
    <enum value="82" name="VK_FORMAT_R16G16_SINT"/>
    <enum value="83" name="VK_FORMAT_R16G16_SFLOAT"/>
    <enum value="84" name="VK_FORMAT_R16G16B16_UNORM"/>
    <enum value="85" name="VK_FORMAT_R16G16B16_SNORM"/>
    <enum value="86" name="VK_FORMAT_R16G16B16_USCALED"/>
    <enum value="87" name="VK_FORMAT_R16G16B16_SSCALED"/>
    <enum value="88" name="VK_FORMAT_R16G16B16_UINT"/>
    <enum value="89" name="VK_FORMAT_R16G16B16_SINT"/>
    <enum value="90" name="VK_FORMAT_R16G16B16_SFLOAT"/>
    <enum value="91" name="VK_FORMAT_R16G16B16A16_UNORM"/>
    <enum value="92" name="VK_FORMAT_R16G16B16A16_SNORM"/>
    <enum value="93" name="VK_FORMAT_R16G16B16A16_USCALED"/>
    <enum value="94" name="VK_FORMAT_R16G16B16A16_SSCALED"/>
    <enum value="95" name="VK_FORMAT_R16G16B16A16_UINT"/>
    <enum value="96" name="VK_FORMAT_R16G16B16A16_SINT"/>
    <enum value="97" name="VK_FORMAT_R16G16B16A16_SFLOAT"/>
    <enum value="98" name="VK_FORMAT_R32_UINT"/>
    <enum value="99" name="VK_FORMAT_R32_SINT"/>
    <enum value="100" name="VK_FORMAT_R32_SFLOAT"/>
    <enum value="101" name="VK_FORMAT_R32G32_UINT"/>
    <enum value="102" name="VK_FORMAT_R32G32_SINT"/>
    <enum value="103" name="VK_FORMAT_R32G32_SFLOAT"/>
    <enum value="104" name="VK_FORMAT_R32G32B32_UINT"/>
    <enum value="105" name="VK_FORMAT_R32G32B32_SINT"/>
    <enum value="106" name="VK_FORMAT_R32G32B32_SFLOAT"/>
    <enum value="107" name="VK_FORMAT_R32G32B32A32_UINT"/>
    <enum value="108" name="VK_FORMAT_R32G32B32A32_SINT"/>
    <enum value="109" name="VK_FORMAT_R32G32B32A32_SFLOAT"/>
    <enum value="110" name="VK_FORMAT_R64_UINT"/>
    <enum value="111" name="VK_FORMAT_R64_SINT"/>
    <enum value="112" name="VK_FORMAT_R64_SFLOAT"/>
    <enum value="113" name="VK_FORMAT_R64G64_UINT"/>
    <enum value="114" name="VK_FORMAT_R64G64_SINT"/>
    <enum value="115" name="VK_FORMAT_R64G64_SFLOAT"/>
    <enum value="116" name="VK_FORMAT_R64G64B64_UINT"/>
    <enum value="117" name="VK_FORMAT_R64G64B64_SINT"/>
    <enum value="118" name="VK_FORMAT_R64G64B64_SFLOAT"/>
    <enum value="119" name="VK_FORMAT_R64G64B64A64_UINT"/>
    <enum value="120" name="VK_FORMAT_R64G64B64A64_SINT"/>
    <enum value="121" name="VK_FORMAT_R64G64B64A64_SFLOAT"/>
    <enum value="122" name="VK_FORMAT_B10G11R11_UFLOAT_PACK32"/>
    <enum value="123" name="VK_FORMAT_E5B9G9R9_UFLOAT_PACK32"/>
    <enum value="124" name="VK_FORMAT_D16_UNORM"/>
    <enum value="125" name="VK_FORMAT_X8_D24_UNORM_PACK32"/>
    <enum value="126" name="VK_FORMAT_D32_SFLOAT"/>
    <enum value="127" name="VK_FORMAT_S8_UINT"/>
    <enum value="128" name="VK_FORMAT_D16_UNORM_S8_UINT"/>
    <enum value="129" name="VK_FORMAT_D24_UNORM_S8_UINT"/>
    <enum value="130" name="VK_FORMAT_D32_SFLOAT_S8_UINT"/>
    <enum value="131" name="VK_FORMAT_BC1_RGB_UNORM_BLOCK"/>
    <enum value="132" name="VK_FORMAT_BC1_RGB_SRGB_BLOCK"/>
    <enum value="133" name="VK_FORMAT_BC1_RGBA_UNORM_BLOCK"/>
    <enum value="134" name="VK_FORMAT_BC1_RGBA_SRGB_BLOCK"/>
    <enum value="135" name="VK_FORMAT_BC2_UNORM_BLOCK"/>
    <enum value="136" name="VK_FORMAT_BC2_SRGB_BLOCK"/>
    <enum value="137" name="VK_FORMAT_BC3_UNORM_BLOCK"/>
    <enum value="138" name="VK_FORMAT_BC3_SRGB_BLOCK"/>
    <enum value="139" name="VK_FORMAT_BC4_UNORM_BLOCK"/>
    <enum value="140" name="VK_FORMAT_BC4_SNORM_BLOCK"/>
    <enum value="141" name="VK_FORMAT_BC5_UNORM_BLOCK"/>
    <enum value="142" name="VK_FORMAT_BC5_SNORM_BLOCK"/>
    <enum value="143" name="VK_FORMAT_BC6H_UFLOAT_BLOCK"/>
    <enum value="144" name="VK_FORMAT_BC6H_SFLOAT_BLOCK"/>
    <enum value="145" name="VK_FORMAT_BC7_UNORM_BLOCK"/>
    <enum value="146" name="VK_FORMAT_BC7_SRGB_BLOCK"/>
    <enum value="147" name="VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK"/>
    <enum value="148" name="VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK"/>
    <enum value="149" name="VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK"/>
    <enum value="150" name="VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK"/>
    <enum value="151" name="VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK"/>
    <enum value="152" name="VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK"/>
    <enum value="153" name="VK_FORMAT_EAC_R11_UNORM_BLOCK"/>
    <enum value="154" name="VK_FORMAT_EAC_R11_SNORM_BLOCK"/>
    <enum value="155" name="VK_FORMAT_EAC_R11G11_UNORM_BLOCK"/>
    <enum value="156" name="VK_FORMAT_EAC_R11G11_SNORM_BLOCK"/>
    <enum value="157" name="VK_FORMAT_ASTC_4x4_UNORM_BLOCK"/>
    <enum value="158" name="VK_FORMAT_ASTC_4x4_SRGB_BLOCK"/>
    <enum value="159" name="VK_FORMAT_ASTC_5x4_UNORM_BLOCK"/>
    <enum value="160" name="VK_FORMAT_ASTC_5x4_SRGB_BLOCK"/>
    <enum value="161" name="VK_FORMAT_ASTC_5x5_UNORM_BLOCK"/>
    <enum value="162" name="VK_FORMAT_ASTC_5x5_SRGB_BLOCK"/>
    <enum value="163" name="VK_FORMAT_ASTC_6x5_UNORM_BLOCK"/>
    <enum value="164" name="VK_FORMAT_ASTC_6x5_SRGB_BLOCK"/>
    <enum value="165" name="VK_FORMAT_ASTC_6x6_UNORM_BLOCK"/>
    <enum value="166" name="VK_FORMAT_ASTC_6x6_SRGB_BLOCK"/>
    <enum value="167" name="VK_FORMAT_ASTC_8x5_UNORM_BLOCK"/>
    <enum value="168" name="VK_FORMAT_ASTC_8x5_SRGB_BLOCK"/>
    <enum value="169" name="VK_FORMAT_ASTC_8x6_UNORM_BLOCK"/>
    <enum value="170" name="VK_FORMAT_ASTC_8x6_SRGB_BLOCK"/>
    <enum value="171" name="VK_FORMAT_ASTC_8x8_UNORM_BLOCK"/>
    <enum value="172" name="VK_FORMAT_ASTC_8x8_SRGB_BLOCK"/>
    <enum value="173" name="VK_FORMAT_ASTC_10x5_UNORM_BLOCK"/>
    <enum value="174" name="VK_FORMAT_ASTC_10x5_SRGB_BLOCK"/>
    <enum value="175" name="VK_FORMAT_ASTC_10x6_UNORM_BLOCK"/>
    <enum value="176" name="VK_FORMAT_ASTC_10x6_SRGB_BLOCK"/>
    <enum value="177" name="VK_FORMAT_ASTC_10x8_UNORM_BLOCK"/>
    <enum value="178" name="VK_FORMAT_ASTC_10x8_SRGB_BLOCK"/>
    <enum value="179" name="VK_FORMAT_ASTC_10x10_UNORM_BLOCK"/>
    <enum value="180" name="VK_FORMAT_ASTC_10x10_SRGB_BLOCK"/>
    <enum value="181" name="VK_FORMAT_ASTC_12x10_UNORM_BLOCK"/>
    <enum value="182" name="VK_FORMAT_ASTC_12x10_SRGB_BLOCK"/>
    <enum value="183" name="VK_FORMAT_ASTC_12x12_UNORM_BLOCK"/>
    <enum value="184" name="VK_FORMAT_ASTC_12x12_SRGB_BLOCK"/>
  </enums>
  <enums name="VkStructureType" type="enum">
    <enum value="4" name="VK_STRUCTURE_TYPE_SUBMIT_INFO"/>
    <enum value="6" name="VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE"/>
    <enum value="8" name="VK_STRUCTURE_TYPE_FENCE_CREATE_INFO"/>
    <enum value="34" name="VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO"/>
    <enum value="38" name="VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO"/>
    <enum value="39" name="VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO"/>
    <enum value="40" name="VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO"/>
    <enum value="44" name="VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER"/>
    <enum value="45" name="VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER"/>
    <enum value="46" name="VK_STRUCTURE_TYPE_MEMORY_BARRIER"/>
  </enums>
  <enums name="VkQueueFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_QUEUE_GRAPHICS_BIT"/>
    <enum bitpos="1" name="VK_QUEUE_COMPUTE_BIT"/>
    <enum bitpos="2" name="VK_QUEUE_TRANSFER_BIT"/>
    <enum bitpos="3" name="VK_QUEUE_SPARSE_BINDING_BIT"/>
  </enums>
  <enums name="VkAccessFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_ACCESS_INDIRECT_COMMAND_READ_BIT"/>
    <enum bitpos="1" name="VK_ACCESS_INDEX_READ_BIT"/>
    <enum bitpos="2" name="VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT"/>
    <enum bitpos="3" name="VK_ACCESS_UNIFORM_READ_BIT"/>
    <enum bitpos="4" name="VK_ACCESS_INPUT_ATTACHMENT_READ_BIT"/>
    <enum bitpos="5" name="VK_ACCESS_SHADER_READ_BIT"/>
    <enum bitpos="6" name="VK_ACCESS_SHADER_WRITE_BIT"/>
    <enum bitpos="7" name="VK_ACCESS_COLOR_ATTACHMENT_READ_BIT"/>
    <enum bitpos="8" name="VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT"/>
    <enum bitpos="9" name="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT"/>
    <enum bitpos="10" name="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"/>
    <enum bitpos="11" name="VK_ACCESS_TRANSFER_READ_BIT"/>
    <enum bitpos="12" name="VK_ACCESS_TRANSFER_WRITE_BIT"/>
    <enum bitpos="13" name="VK_ACCESS_HOST_READ_BIT"/>
    <enum bitpos="14" name="VK_ACCESS_HOST_WRITE_BIT"/>
    <enum bitpos="15" name="VK_ACCESS_MEMORY_READ_BIT"/>
    <enum bitpos="16" name="VK_ACCESS_MEMORY_WRITE_BIT"/>
  </enums>
  <enums name="VkBufferUsageFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_BUFFER_USAGE_TRANSFER_SRC_BIT"/>
    <enum bitpos="1" name="VK_BUFFER_USAGE_TRANSFER_DST_BIT"/>
    <enum bitpos="2" name="VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT"/>
    <enum bitpos="3" name="VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT"/>
    <enum bitpos="4" name="VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT"/>
    <enum bitpos="5" name="VK_BUFFER_USAGE_STORAGE_BUFFER_BIT"/>
    <enum bitpos="6" name="VK_BUFFER_USAGE_INDEX_BUFFER_BIT"/>
    <enum bitpos="7" name="VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"/>
    <enum bitpos="8" name="VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT"/>
  </enums>
  <enums name="VkBufferCreateFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_BUFFER_CREATE_SPARSE_BINDING_BIT"/>
    <enum bitpos="1" name="VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT"/>
    <enum bitpos="2" name="VK_BUFFER_CREATE_SPARSE_ALIASED_BIT"/>
  </enums>
  <enums name="VkImageUsageFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_IMAGE_USAGE_TRANSFER_SRC_BIT"/>
    <enum bitpos="1" name="VK_IMAGE_USAGE_TRANSFER_DST_BIT"/>
    <enum bitpos="2" name="VK_IMAGE_USAGE_SAMPLED_BIT"/>
    <enum bitpos="3" name="VK_IMAGE_USAGE_STORAGE_BIT"/>
    <enum bitpos="4" name="VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT"/>
    <enum bitpos="5" name="VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT"/>
    <enum bitpos="6" name="VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT"/>
    <enum bitpos="7" name="VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT"/>
  </enums>
  <enums name="VkImageCreateFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_IMAGE_CREATE_SPARSE_BINDING_BIT"/>
    <enum bitpos="1" name="VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT"/>
    <enum bitpos="2" name="VK_IMAGE_CREATE_SPARSE_ALIASED_BIT"/>
    <enum bitpos="3" name="VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT"/>
    <enum bitpos="4" name="VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT"/>
  </enums>
  <enums name="VkImageAspectFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_IMAGE_ASPECT_COLOR_BIT"/>
    <enum bitpos="1" name="VK_IMAGE_ASPECT_DEPTH_BIT"/>
    <enum bitpos="2" name="VK_IMAGE_ASPECT_STENCIL_BIT"/>
    <enum bitpos="3" name="VK_IMAGE_ASPECT_METADATA_BIT"/>
  </enums>
  <enums name="VkPipelineStageFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT"/>
    <enum bitpos="1" name="VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT"/>
    <enum bitpos="2" name="VK_PIPELINE_STAGE_VERTEX_INPUT_BIT"/>
    <enum bitpos="3" name="VK_PIPELINE_STAGE_VERTEX_SHADER_BIT"/>
    <enum bitpos="4" name="VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT"/>
    <enum bitpos="5" name="VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT"/>
    <enum bitpos="6" name="VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT"/>
    <enum bitpos="7" name="VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT"/>
    <enum bitpos="8" name="VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT"/>
    <enum bitpos="9" name="VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT"/>
    <enum bitpos="10" name="VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT"/>
    <enum bitpos="11" name="VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT"/>
    <enum bitpos="12" name="VK_PIPELINE_STAGE_TRANSFER_BIT"/>
    <enum bitpos="13" name="VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT"/>
    <enum bitpos="14" name="VK_PIPELINE_STAGE_HOST_BIT"/>
    <enum bitpos="15" name="VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT"/>
    <enum bitpos="16" name="VK_PIPELINE_STAGE_ALL_COMMANDS_BIT"/>
  </enums>
  <enums name="VkDependencyFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_DEPENDENCY_BY_REGION_BIT"/>
  </enums>
  <enums name="VkExternalMemoryHandleTypeFlagBits" type="bitmask">
    <enum bitpos="0" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT"/>
    <enum bitpos="1" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT"/>
    <enum bitpos="2" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT"/>
    <enum bitpos="3" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT"/>
    <enum bitpos="4" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT"/>
    <enum bitpos="5" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT"/>
    <enum bitpos="6" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT"/>
  </enums>
  <enums name="VkAccessFlagBits2" type="bitmask">
    <enum value="0" name="VK_ACCESS_2_NONE"/>
    <enum bitpos="0" name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT"/>
    <enum bitpos="1" name="VK_ACCESS_2_INDEX_READ_BIT"/>
    <enum bitpos="2" name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT"/>
    <enum bitpos="3" name="VK_ACCESS_2_UNIFORM_READ_BIT"/>
    <enum bitpos="4" name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT"/>
    <enum bitpos="5" name="VK_ACCESS_2_SHADER_READ_BIT"/>
    <enum bitpos="6" name="VK_ACCESS_2_SHADER_WRITE_BIT"/>
    <enum bitpos="7" name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT"/>
    <enum bitpos="8" name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT"/>
    <enum bitpos="9" name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT"/>
    <enum bitpos="10" name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"/>
    <enum bitpos="11" name="VK_ACCESS_2_TRANSFER_READ_BIT"/>
    <enum bitpos="12" name="VK_ACCESS_2_TRANSFER_WRITE_BIT"/>
    <enum bitpos="13" name="VK_ACCESS_2_HOST_READ_BIT"/>
    <enum bitpos="14" name="VK_ACCESS_2_HOST_WRITE_BIT"/>
    <enum bitpos="15" name="VK_ACCESS_2_MEMORY_READ_BIT"/>
    <enum bitpos="16" name="VK_ACCESS_2_MEMORY_WRITE_BIT"/>
    <enum bitpos="32" name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT"/>
    <enum bitpos="33" name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT"/>
    <enum bitpos="34" name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT"/>
  </enums>
  <enums name="VkPipelineStageFlagBits2" type="bitmask">
    <enum value="0" name="VK_PIPELINE_STAGE_2_NONE"/>
    <enum bitpos="0" name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT"/>
    <enum bitpos="1" name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT"/>
    <enum bitpos="2" name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT"/>
    <enum bitpos="3" name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT"/>
    <enum bitpos="4" name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT"/>
    <enum bitpos="5" name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT"/>
    <enum bitpos="6" name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT"/>
    <enum bitpos="7" name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT"/>
    <enum bitpos="8" name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT"/>
    <enum bitpos="9" name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/>
    <enum bitpos="10" name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
    <enum bitpos="11" name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/>
    <enum bitpos="12" name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
    <enum name="VK_PIPELINE_STAGE_2_TRANSFER_BIT" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
    <enum bitpos="13" name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT"/>
    <enum bitpos="14" name="VK_PIPELINE_STAGE_2_HOST_BIT"/>
    <enum bitpos="15" name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT"/>
    <enum bitpos="16" name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT"/>
    <enum bitpos="32" name="VK_PIPELINE_STAGE_2_COPY_BIT"/>
    <enum bitpos="33" name="VK_PIPELINE_STAGE_2_RESOLVE_BIT"/>
    <enum bitpos="34" name="VK_PIPELINE_STAGE_2_BLIT_BIT"/>
    <enum bitpos="35" name="VK_PIPELINE_STAGE_2_CLEAR_BIT"/>
    <enum bitpos="36" name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"/>
    <enum bitpos="37" name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/>
    <enum bitpos="38" name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT"/>
  </enums>
  <enums name="VkAccessFlagBits3KHR" type="bitmask">
    <enum value="0" name="VK_ACCESS_3_NONE_KHR"/>
  </enums>
  <enums name="VkAddressCommandFlagBitsKHR" type="bitmask">
    <enum bitpos="0" name="VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR"/>
    <enum bitpos="1" name="VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR"/>
    <enum bitpos="2" name="VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR"/>
    <enum bitpos="3" name="VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR"/>
  </enums>
  <commands>
    <command>
      <proto><type>void</type> <name>vkGetDeviceQueue</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>queueFamilyIndex</name></param>
      <param><type>uint32_t</type> <name>queueIndex</name></param>
      <param><type>VkQueue</type>* <name>pQueue</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkQueueSubmit</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param optional="true"><type>uint32_t</type> <name>submitCount</name></param>
      <param len="submitCount">const <type>VkSubmitInfo</type>* <name>pSubmits</name></param>
      <param optional="true" externsync="true"><type>VkFence</type> <name>fence</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkQueueWaitIdle</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkDeviceWaitIdle</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkAllocateMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryAllocateInfo</type>* <name>pAllocateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkDeviceMemory</type>* <name>pMemory</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkFreeMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkDeviceMemory</type> <name>memory</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkMapMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkDeviceMemory</type> <name>memory</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkDeviceSize</type> <name>size</name></param>
      <param optional="true"><type>VkMemoryMapFlags</type> <name>flags</name></param>
      <param optional="false,true"><type>void</type>** <name>ppData</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkUnmapMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkDeviceMemory</type> <name>memory</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkInvalidateMappedMemoryRanges</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>memoryRangeCount</name></param>
      <param len="memoryRangeCount">const <type>VkMappedMemoryRange</type>* <name>pMemoryRanges</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkBindBufferMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceMemory</type> <name>memory</name></param>
      <param><type>VkDeviceSize</type> <name>memoryOffset</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkBindImageMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkImage</type> <name>image</name></param>
      <param><type>VkDeviceMemory</type> <name>memory</name></param>
      <param><type>VkDeviceSize</type> <name>memoryOffset</name></param>
    </command>
    <command queues="VK_QUEUE_SPARSE_BINDING_BIT">
      <proto><type>VkResult</type> <name>vkQueueBindSparse</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param optional="true"><type>uint32_t</type> <name>bindInfoCount</name></param>
      <param len="bindInfoCount">const <type>VkBindSparseInfo</type>* <name>pBindInfo</name></param>
      <param optional="true" externsync="true"><type>VkFence</type> <name>fence</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateFence</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkFenceCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkFence</type>* <name>pFence</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyFence</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkFence</type> <name>fence</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkResetFences</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>fenceCount</name></param>
      <param len="fenceCount" externsync="true">const <type>VkFence</type>* <name>pFences</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetFenceStatus</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkFence</type> <name>fence</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkWaitForFences</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>fenceCount</name></param>
      <param len="fenceCount">const <type>VkFence</type>* <name>pFences</name></param>
      <param><type>VkBool32</type> <name>waitAll</name></param>
      <param><type>uint64_t</type> <name>timeout</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateSemaphore</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkSemaphore</type>* <name>pSemaphore</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroySemaphore</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkSemaphore</type> <name>semaphore</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateEvent</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkEventCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkEvent</type>* <name>pEvent</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyEvent</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkEvent</type> <name>event</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetEventStatus</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkEvent</type> <name>event</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkSetEvent</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkEvent</type> <name>event</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkResetEvent</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkEvent</type> <name>event</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateBuffer</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkBufferCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkBuffer</type>* <name>pBuffer</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyBuffer</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkBuffer</type> <name>buffer</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateBufferView</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkBufferViewCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkBufferView</type>* <name>pView</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyBufferView</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkBufferView</type> <name>bufferView</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateImage</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImageCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkImage</type>* <name>pImage</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyImage</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkImage</type> <name>image</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateImageView</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImageViewCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkImageView</type>* <name>pView</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyImageView</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkImageView</type> <name>imageView</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateShaderModule</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkShaderModuleCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkShaderModule</type>* <name>pShaderModule</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyShaderModule</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkShaderModule</type> <name>shaderModule</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateGraphicsPipelines</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="maybe"><type>VkPipelineCache</type> <name>pipelineCache</name></param>
      <param><type>uint32_t</type> <name>createInfoCount</name></param>
      <param len="createInfoCount">const <type>VkGraphicsPipelineCreateInfo</type>* <name>pCreateInfos</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param len="createInfoCount"><type>VkPipeline</type>* <name>pPipelines</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateComputePipelines</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="maybe"><type>VkPipelineCache</type> <name>pipelineCache</name></param>
      <param><type>uint32_t</type> <name>createInfoCount</name></param>
      <param len="createInfoCount">const <type>VkComputePipelineCreateInfo</type>* <name>pCreateInfos</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param len="createInfoCount"><type>VkPipeline</type>* <name>pPipelines</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyPipeline</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkPipeline</type> <name>pipeline</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreatePipelineLayout</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkPipelineLayoutCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkPipelineLayout</type>* <name>pPipelineLayout</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyPipelineLayout</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkPipelineLayout</type> <name>pipelineLayout</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateDescriptorSetLayout</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkDescriptorSetLayoutCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkDescriptorSetLayout</type>* <name>pSetLayout</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyDescriptorSetLayout</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkDescriptorSetLayout</type> <name>descriptorSetLayout</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyDescriptorPool</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkDescriptorPool</type> <name>descriptorPool</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkResetDescriptorPool</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkDescriptorPool</type> <name>descriptorPool</name></param>
      <param optional="true"><type>VkDescriptorPoolResetFlags</type> <name>flags</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkAllocateDescriptorSets</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkDescriptorSetAllocateInfo</type>* <name>pAllocateInfo</name></param>
      <param len="pAllocateInfo-&gt;descriptorSetCount"><type>VkDescriptorSet</type>* <name>pDescriptorSets</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkFreeDescriptorSets</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkDescriptorPool</type> <name>descriptorPool</name></param>
      <param><type>uint32_t</type> <name>descriptorSetCount</name></param>
      <param externsync="true" len="descriptorSetCount">const <type>VkDescriptorSet</type>* <name>pDescriptorSets</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkUpdateDescriptorSets</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true"><type>uint32_t</type> <name>descriptorWriteCount</name></param>
      <param len="descriptorWriteCount" externsync="maybe:pDescriptorWrites[].dstSet">const <type>VkWriteDescriptorSet</type>* <name>pDescriptorWrites</name></param>
      <param optional="true"><type>uint32_t</type> <name>descriptorCopyCount</name></param>
      <param len="descriptorCopyCount">const <type>VkCopyDescriptorSet</type>* <name>pDescriptorCopies</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateFramebuffer</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkFramebufferCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkFramebuffer</type>* <name>pFramebuffer</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyFramebuffer</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkFramebuffer</type> <name>framebuffer</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateRenderPass</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkRenderPassCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkRenderPass</type>* <name>pRenderPass</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyRenderPass</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkRenderPass</type> <name>renderPass</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateCommandPool</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkCommandPoolCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkCommandPool</type>* <name>pCommandPool</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyCommandPool</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkCommandPool</type> <name>commandPool</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkResetCommandPool</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkCommandPool</type> <name>commandPool</name></param>
      <param optional="true"><type>VkCommandPoolResetFlags</type> <name>flags</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkAllocateCommandBuffers</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkCommandBufferAllocateInfo</type>* <name>pAllocateInfo</name></param>
      <param len="pAllocateInfo-&gt;commandBufferCount"><type>VkCommandBuffer</type>* <name>pCommandBuffers</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkFreeCommandBuffers</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkCommandPool</type> <name>commandPool</name></param>
      <param><type>uint32_t</type> <name>commandBufferCount</name></param>
      <param externsync="true" len="commandBufferCount">const <type>VkCommandBuffer</type>* <name>pCommandBuffers</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkBeginCommandBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCommandBufferBeginInfo</type>* <name>pBeginInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkEndCommandBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkResetCommandBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkCommandBufferResetFlags</type> <name>flags</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_DATA_GRAPH_BIT_ARM" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindPipeline</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></param>
      <param><type>VkPipeline</type> <name>pipeline</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_DATA_GRAPH_BIT_ARM" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindDescriptorSets</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></param>
      <param><type>VkPipelineLayout</type> <name>layout</name></param>
      <param><type>uint32_t</type> <name>firstSet</name></param>
      <param><type>uint32_t</type> <name>descriptorSetCount</name></param>
      <param len="descriptorSetCount" optional="false,true">const <type>VkDescriptorSet</type>* <name>pDescriptorSets</name></param>
      <param optional="true"><type>uint32_t</type> <name>dynamicOffsetCount</name></param>
      <param len="dynamicOffsetCount">const <type>uint32_t</type>* <name>pDynamicOffsets</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindIndexBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkIndexType</type> <name>indexType</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindVertexBuffers</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstBinding</name></param>
      <param><type>uint32_t</type> <name>bindingCount</name></param>
      <param len="bindingCount" optional="false,true">const <type>VkBuffer</type>* <name>pBuffers</name></param>
      <param len="bindingCount">const <type>VkDeviceSize</type>* <name>pOffsets</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDraw</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>vertexCount</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstVertex</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndexed</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>indexCount</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstIndex</name></param>
      <param><type>int32_t</type> <name>vertexOffset</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMultiEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>uint32_t</type> <name>drawCount</name></param>
      <param len="drawCount" stride="stride">const <type>VkMultiDrawInfoEXT</type>* <name>pVertexInfo</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMultiIndexedEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>uint32_t</type> <name>drawCount</name></param>
      <param len="drawCount" stride="stride">const <type>VkMultiDrawIndexedInfoEXT</type>* <name>pIndexInfo</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
      <param optional="true">const <type>int32_t</type>* <name>pVertexOffset</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirect</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>uint32_t</type> <name>drawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndexedIndirect</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>uint32_t</type> <name>drawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatch</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>groupCountX</name></param>
      <param><type>uint32_t</type> <name>groupCountY</name></param>
      <param><type>uint32_t</type> <name>groupCountZ</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatchIndirect</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdSubpassShadingHUAWEI</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawClusterHUAWEI</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>groupCountX</name></param>
      <param><type>uint32_t</type> <name>groupCountY</name></param>
      <param><type>uint32_t</type> <name>groupCountZ</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawClusterIndirectHUAWEI</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdUpdatePipelineIndirectBufferNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></param>
      <param><type>VkPipeline</type> <name>pipeline</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>srcBuffer</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkBufferCopy</type>* <name>pRegions</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>srcImage</name></param>
      <param><type>VkImageLayout</type> <name>srcImageLayout</name></param>
      <param><type>VkImage</type> <name>dstImage</name></param>
      <param><type>VkImageLayout</type> <name>dstImageLayout</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkImageCopy</type>* <name>pRegions</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBlitImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>srcImage</name></param>
      <param><type>VkImageLayout</type> <name>srcImageLayout</name></param>
      <param><type>VkImage</type> <name>dstImage</name></param>
      <param><type>VkImageLayout</type> <name>dstImageLayout</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkImageBlit</type>* <name>pRegions</name></param>
      <param><type>VkFilter</type> <name>filter</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyBufferToImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>srcBuffer</name></param>
      <param><type>VkImage</type> <name>dstImage</name></param>
      <param><type>VkImageLayout</type> <name>dstImageLayout</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkBufferImageCopy</type>* <name>pRegions</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyImageToBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>srcImage</name></param>
      <param><type>VkImageLayout</type> <name>srcImageLayout</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkBufferImageCopy</type>* <name>pRegions</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryIndirectNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>copyBufferAddress</name></param>
      <param><type>uint32_t</type> <name>copyCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryIndirectKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMemoryIndirectInfoKHR</type>* <name>pCopyMemoryIndirectInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryToImageIndirectNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>copyBufferAddress</name></param>
      <param><type>uint32_t</type> <name>copyCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
      <param><type>VkImage</type> <name>dstImage</name></param>
      <param><type>VkImageLayout</type> <name>dstImageLayout</name></param>
      <param len="copyCount">const <type>VkImageSubresourceLayers</type>* <name>pImageSubresources</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryToImageIndirectKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMemoryToImageIndirectInfoKHR</type>* <name>pCopyMemoryToImageIndirectInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdUpdateBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>dstOffset</name></param>
      <param><type>VkDeviceSize</type> <name>dataSize</name></param>
      <param len="dataSize">const <type>void</type>* <name>pData</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdFillBuffer</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>dstOffset</name></param>
      <param><type>VkDeviceSize</type> <name>size</name></param>
      <param><type>uint32_t</type> <name>data</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdClearColorImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>image</name></param>
      <param><type>VkImageLayout</type> <name>imageLayout</name></param>
      <param>const <type>VkClearColorValue</type>* <name>pColor</name></param>
      <param><type>uint32_t</type> <name>rangeCount</name></param>
      <param len="rangeCount">const <type>VkImageSubresourceRange</type>* <name>pRanges</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdClearDepthStencilImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>image</name></param>
      <param><type>VkImageLayout</type> <name>imageLayout</name></param>
      <param>const <type>VkClearDepthStencilValue</type>* <name>pDepthStencil</name></param>
      <param><type>uint32_t</type> <name>rangeCount</name></param>
      <param len="rangeCount">const <type>VkImageSubresourceRange</type>* <name>pRanges</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdClearAttachments</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>attachmentCount</name></param>
      <param len="attachmentCount">const <type>VkClearAttachment</type>* <name>pAttachments</name></param>
      <param><type>uint32_t</type> <name>rectCount</name></param>
      <param len="rectCount">const <type>VkClearRect</type>* <name>pRects</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdResolveImage</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkImage</type> <name>srcImage</name></param>
      <param><type>VkImageLayout</type> <name>srcImageLayout</name></param>
      <param><type>VkImage</type> <name>dstImage</name></param>
      <param><type>VkImageLayout</type> <name>dstImageLayout</name></param>
      <param><type>uint32_t</type> <name>regionCount</name></param>
      <param len="regionCount">const <type>VkImageResolve</type>* <name>pRegions</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdSetEvent</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkEvent</type> <name>event</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>stageMask</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdResetEvent</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkEvent</type> <name>event</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>stageMask</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdWaitEvents</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>eventCount</name></param>
      <param len="eventCount">const <type>VkEvent</type>* <name>pEvents</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>srcStageMask</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>dstStageMask</name></param>
      <param optional="true"><type>uint32_t</type> <name>memoryBarrierCount</name></param>
      <param len="memoryBarrierCount">const <type>VkMemoryBarrier</type>* <name>pMemoryBarriers</name></param>
      <param optional="true"><type>uint32_t</type> <name>bufferMemoryBarrierCount</name></param>
      <param len="bufferMemoryBarrierCount">const <type>VkBufferMemoryBarrier</type>* <name>pBufferMemoryBarriers</name></param>
      <param optional="true"><type>uint32_t</type> <name>imageMemoryBarrierCount</name></param>
      <param len="imageMemoryBarrierCount">const <type>VkImageMemoryBarrier</type>* <name>pImageMemoryBarriers</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdPipelineBarrier</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>srcStageMask</name></param>
      <param optional="true"><type>VkPipelineStageFlags</type> <name>dstStageMask</name></param>
      <param optional="true"><type>VkDependencyFlags</type> <name>dependencyFlags</name></param>
      <param optional="true"><type>uint32_t</type> <name>memoryBarrierCount</name></param>
      <param len="memoryBarrierCount">const <type>VkMemoryBarrier</type>* <name>pMemoryBarriers</name></param>
      <param optional="true"><type>uint32_t</type> <name>bufferMemoryBarrierCount</name></param>
      <param len="bufferMemoryBarrierCount">const <type>VkBufferMemoryBarrier</type>* <name>pBufferMemoryBarriers</name></param>
      <param optional="true"><type>uint32_t</type> <name>imageMemoryBarrierCount</name></param>
      <param len="imageMemoryBarrierCount">const <type>VkImageMemoryBarrier</type>* <name>pImageMemoryBarriers</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginQuery</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
      <param optional="true"><type>VkQueryControlFlags</type> <name>flags</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndQuery</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginConditionalRenderingEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkConditionalRenderingBeginInfoEXT</type>* <name>pConditionalRenderingBegin</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndConditionalRenderingEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBeginCustomResolveEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true">const <type>VkBeginCustomResolveInfoEXT</type>* <name>pBeginCustomResolveInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR,VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdResetQueryPool</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
      <param><type>uint32_t</type> <name>queryCount</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR,VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteTimestamp</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineStageFlagBits</type> <name>pipelineStage</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyQueryPoolResults</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
      <param><type>uint32_t</type> <name>queryCount</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>dstOffset</name></param>
      <param><type>VkDeviceSize</type> <name>stride</name></param>
      <param optional="true"><type>VkQueryResultFlags</type> <name>flags</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushConstants</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineLayout</type> <name>layout</name></param>
      <param><type>VkShaderStageFlags</type> <name>stageFlags</name></param>
      <param><type>uint32_t</type> <name>offset</name></param>
      <param><type>uint32_t</type> <name>size</name></param>
      <param len="size">const <type>void</type>* <name>pValues</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdBeginRenderPass</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkRenderPassBeginInfo</type>* <name>pRenderPassBegin</name></param>
      <param><type>VkSubpassContents</type> <name>contents</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdNextSubpass</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkSubpassContents</type> <name>contents</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdEndRenderPass</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="indirection">
      <proto><type>void</type> <name>vkCmdExecuteCommands</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>commandBufferCount</name></param>
      <param len="commandBufferCount">const <type>VkCommandBuffer</type>* <name>pCommandBuffers</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateSwapchainKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSwapchainCreateInfoKHR</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkSwapchainKHR</type>* <name>pSwapchain</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroySwapchainKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkSwapchainKHR</type> <name>swapchain</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetSwapchainImagesKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkSwapchainKHR</type> <name>swapchain</name></param>
      <param optional="false,true"><type>uint32_t</type>* <name>pSwapchainImageCount</name></param>
      <param optional="true" len="pSwapchainImageCount"><type>VkImage</type>* <name>pSwapchainImages</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkAcquireNextImageKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="true"><type>VkSwapchainKHR</type> <name>swapchain</name></param>
      <param><type>uint64_t</type> <name>timeout</name></param>
      <param optional="true" externsync="true"><type>VkSemaphore</type> <name>semaphore</name></param>
      <param optional="true" externsync="true"><type>VkFence</type> <name>fence</name></param>
      <param><type>uint32_t</type>* <name>pImageIndex</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkQueuePresentKHR</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param>const <type>VkPresentInfoKHR</type>* <name>pPresentInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action,indirection">
      <proto><type>void</type> <name>vkCmdExecuteGeneratedCommandsNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBool32</type> <name>isPreprocessed</name></param>
      <param>const <type>VkGeneratedCommandsInfoNV</type>* <name>pGeneratedCommandsInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdPreprocessGeneratedCommandsNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkGeneratedCommandsInfoNV</type>* <name>pGeneratedCommandsInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary" tasks="action,indirection">
      <proto><type>void</type> <name>vkCmdExecuteGeneratedCommandsEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBool32</type> <name>isPreprocessed</name></param>
      <param>const <type>VkGeneratedCommandsInfoEXT</type>* <name>pGeneratedCommandsInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary" tasks="action">
      <proto><type>void</type> <name>vkCmdPreprocessGeneratedCommandsEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkGeneratedCommandsInfoEXT</type>* <name>pGeneratedCommandsInfo</name></param>
      <param externsync="true"><type>VkCommandBuffer</type> <name>stateCommandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushDescriptorSet</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipelineBindPoint</type> <name>pipelineBindPoint</name></param>
      <param><type>VkPipelineLayout</type> <name>layout</name></param>
      <param><type>uint32_t</type> <name>set</name></param>
      <param><type>uint32_t</type> <name>descriptorWriteCount</name></param>
      <param len="descriptorWriteCount">const <type>VkWriteDescriptorSet</type>* <name>pDescriptorWrites</name></param>
    </command>
    <command name="vkCmdPushDescriptorSetKHR" alias="vkCmdPushDescriptorSet"/>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryWin32HandleKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetWin32HandleInfoKHR</type>* <name>pGetWin32HandleInfo</name></param>
      <param><type>HANDLE</type>* <name>pHandle</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryFdKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetFdInfoKHR</type>* <name>pGetFdInfo</name></param>
      <param><type>int</type>* <name>pFd</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryZirconHandleFUCHSIA</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetZirconHandleInfoFUCHSIA</type>* <name>pGetZirconHandleInfo</name></param>
      <param><type>zx_handle_t</type>* <name>pZirconHandle</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryRemoteAddressNV</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetRemoteAddressInfoNV</type>* <name>pMemoryGetRemoteAddressInfo</name></param>
      <param><type>VkRemoteAddressNV</type>* <name>pAddress</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetSemaphoreWin32HandleKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreGetWin32HandleInfoKHR</type>* <name>pGetWin32HandleInfo</name></param>
      <param><type>HANDLE</type>* <name>pHandle</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkImportSemaphoreWin32HandleKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImportSemaphoreWin32HandleInfoKHR</type>* <name>pImportSemaphoreWin32HandleInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetSemaphoreFdKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreGetFdInfoKHR</type>* <name>pGetFdInfo</name></param>
      <param><type>int</type>* <name>pFd</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkImportSemaphoreFdKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImportSemaphoreFdInfoKHR</type>* <name>pImportSemaphoreFdInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetSemaphoreZirconHandleFUCHSIA</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreGetZirconHandleInfoFUCHSIA</type>* <name>pGetZirconHandleInfo</name></param>
      <param><type>zx_handle_t</type>* <name>pZirconHandle</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkImportSemaphoreZirconHandleFUCHSIA</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImportSemaphoreZirconHandleInfoFUCHSIA</type>* <name>pImportSemaphoreZirconHandleInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetFenceWin32HandleKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkFenceGetWin32HandleInfoKHR</type>* <name>pGetWin32HandleInfo</name></param>
      <param><type>HANDLE</type>* <name>pHandle</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkImportFenceWin32HandleKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImportFenceWin32HandleInfoKHR</type>* <name>pImportFenceWin32HandleInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetFenceFdKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkFenceGetFdInfoKHR</type>* <name>pGetFdInfo</name></param>
      <param><type>int</type>* <name>pFd</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkImportFenceFdKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkImportFenceFdInfoKHR</type>* <name>pImportFenceFdInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkBindBufferMemory2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>bindInfoCount</name></param>
      <param len="bindInfoCount">const <type>VkBindBufferMemoryInfo</type>* <name>pBindInfos</name></param>
    </command>
    <command name="vkBindBufferMemory2KHR" alias="vkBindBufferMemory2"/>
    <command>
      <proto><type>VkResult</type> <name>vkBindImageMemory2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>bindInfoCount</name></param>
      <param len="bindInfoCount">const <type>VkBindImageMemoryInfo</type>* <name>pBindInfos</name></param>
    </command>
    <command name="vkBindImageMemory2KHR" alias="vkBindImageMemory2"/>
    <command>
      <proto><type>VkResult</type> <name>vkAcquireNextImage2KHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkAcquireNextImageInfoKHR</type>* <name>pAcquireInfo</name></param>
      <param><type>uint32_t</type>* <name>pImageIndex</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatchBase</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>baseGroupX</name></param>
      <param><type>uint32_t</type> <name>baseGroupY</name></param>
      <param><type>uint32_t</type> <name>baseGroupZ</name></param>
      <param><type>uint32_t</type> <name>groupCountX</name></param>
      <param><type>uint32_t</type> <name>groupCountY</name></param>
      <param><type>uint32_t</type> <name>groupCountZ</name></param>
    </command>
    <command name="vkCmdDispatchBaseKHR" alias="vkCmdDispatchBase"/>
    <command>
      <proto><type>VkResult</type> <name>vkCreateDescriptorUpdateTemplate</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkDescriptorUpdateTemplateCreateInfo</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkDescriptorUpdateTemplate</type>* <name>pDescriptorUpdateTemplate</name></param>
    </command>
    <command name="vkCreateDescriptorUpdateTemplateKHR" alias="vkCreateDescriptorUpdateTemplate"/>
    <command>
      <proto><type>void</type> <name>vkDestroyDescriptorUpdateTemplate</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkDescriptorUpdateTemplate</type> <name>descriptorUpdateTemplate</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command name="vkDestroyDescriptorUpdateTemplateKHR" alias="vkDestroyDescriptorUpdateTemplate"/>
    <command>
      <proto><type>void</type> <name>vkUpdateDescriptorSetWithTemplate</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="maybe"><type>VkDescriptorSet</type> <name>descriptorSet</name></param>
      <param><type>VkDescriptorUpdateTemplate</type> <name>descriptorUpdateTemplate</name></param>
      <param>const <type>void</type>* <name>pData</name></param>
    </command>
    <command name="vkUpdateDescriptorSetWithTemplateKHR" alias="vkUpdateDescriptorSetWithTemplate"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushDescriptorSetWithTemplate</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDescriptorUpdateTemplate</type> <name>descriptorUpdateTemplate</name></param>
      <param><type>VkPipelineLayout</type> <name>layout</name></param>
      <param><type>uint32_t</type> <name>set</name></param>
      <param>const <type>void</type>* <name>pData</name></param>
    </command>
    <command name="vkCmdPushDescriptorSetWithTemplateKHR" alias="vkCmdPushDescriptorSetWithTemplate"/>
    <command>
      <proto><type>void</type> <name>vkGetDeviceQueue2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkDeviceQueueInfo2</type>* <name>pQueueInfo</name></param>
      <param><type>VkQueue</type>* <name>pQueue</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkSetDebugUtilsObjectNameEXT</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param externsync="pNameInfo-&gt;objectHandle">const <type>VkDebugUtilsObjectNameInfoEXT</type>* <name>pNameInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkSetDebugUtilsObjectTagEXT</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkDebugUtilsObjectTagInfoEXT</type>* <name>pTagInfo</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkQueueBeginDebugUtilsLabelEXT</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param>const <type>VkDebugUtilsLabelEXT</type>* <name>pLabelInfo</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkQueueEndDebugUtilsLabelEXT</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkQueueInsertDebugUtilsLabelEXT</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param>const <type>VkDebugUtilsLabelEXT</type>* <name>pLabelInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR,VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBeginDebugUtilsLabelEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDebugUtilsLabelEXT</type>* <name>pLabelInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR,VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdEndDebugUtilsLabelEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR,VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdInsertDebugUtilsLabelEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDebugUtilsLabelEXT</type>* <name>pLabelInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteBufferMarkerAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkPipelineStageFlagBits</type> <name>pipelineStage</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>dstOffset</name></param>
      <param><type>uint32_t</type> <name>marker</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateRenderPass2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkRenderPassCreateInfo2</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkRenderPass</type>* <name>pRenderPass</name></param>
    </command>
    <command name="vkCreateRenderPass2KHR" alias="vkCreateRenderPass2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdBeginRenderPass2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkRenderPassBeginInfo</type>* <name>pRenderPassBegin</name></param>
      <param>const <type>VkSubpassBeginInfo</type>* <name>pSubpassBeginInfo</name></param>
    </command>
    <command name="vkCmdBeginRenderPass2KHR" alias="vkCmdBeginRenderPass2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdNextSubpass2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkSubpassBeginInfo</type>* <name>pSubpassBeginInfo</name></param>
      <param>const <type>VkSubpassEndInfo</type>* <name>pSubpassEndInfo</name></param>
    </command>
    <command name="vkCmdNextSubpass2KHR" alias="vkCmdNextSubpass2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary" tasks="action,state,synchronization">
      <proto><type>void</type> <name>vkCmdEndRenderPass2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkSubpassEndInfo</type>* <name>pSubpassEndInfo</name></param>
    </command>
    <command name="vkCmdEndRenderPass2KHR" alias="vkCmdEndRenderPass2"/>
    <command>
      <proto><type>VkResult</type> <name>vkGetSemaphoreCounterValue</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkSemaphore</type> <name>semaphore</name></param>
      <param><type>uint64_t</type>* <name>pValue</name></param>
    </command>
    <command name="vkGetSemaphoreCounterValueKHR" alias="vkGetSemaphoreCounterValue"/>
    <command>
      <proto><type>VkResult</type> <name>vkWaitSemaphores</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreWaitInfo</type>* <name>pWaitInfo</name></param>
      <param><type>uint64_t</type> <name>timeout</name></param>
    </command>
    <command name="vkWaitSemaphoresKHR" alias="vkWaitSemaphores"/>
    <command>
      <proto><type>VkResult</type> <name>vkSignalSemaphore</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkSemaphoreSignalInfo</type>* <name>pSignalInfo</name></param>
    </command>
    <command name="vkSignalSemaphoreKHR" alias="vkSignalSemaphore"/>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryAndroidHardwareBufferANDROID</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetAndroidHardwareBufferInfoANDROID</type>* <name>pInfo</name></param>
      <param>struct <type>AHardwareBuffer</type>** <name>pBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirectCount</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkBuffer</type> <name>countBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>countBufferOffset</name></param>
      <param><type>uint32_t</type> <name>maxDrawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command name="vkCmdDrawIndirectCountKHR" alias="vkCmdDrawIndirectCount"/>
    <command name="vkCmdDrawIndirectCountAMD" alias="vkCmdDrawIndirectCount"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndexedIndirectCount</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkBuffer</type> <name>countBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>countBufferOffset</name></param>
      <param><type>uint32_t</type> <name>maxDrawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command name="vkCmdDrawIndexedIndirectCountKHR" alias="vkCmdDrawIndexedIndirectCount"/>
    <command name="vkCmdDrawIndexedIndirectCountAMD" alias="vkCmdDrawIndexedIndirectCount"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdSetCheckpointNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>void</type>* <name>pCheckpointMarker</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBeginTransformFeedbackEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstCounterBuffer</name></param>
      <param optional="true"><type>uint32_t</type> <name>counterBufferCount</name></param>
      <param len="counterBufferCount">const <type>VkBuffer</type>* <name>pCounterBuffers</name></param>
      <param optional="true" len="counterBufferCount">const <type>VkDeviceSize</type>* <name>pCounterBufferOffsets</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdEndTransformFeedbackEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstCounterBuffer</name></param>
      <param optional="true"><type>uint32_t</type> <name>counterBufferCount</name></param>
      <param len="counterBufferCount">const <type>VkBuffer</type>* <name>pCounterBuffers</name></param>
      <param optional="true" len="counterBufferCount">const <type>VkDeviceSize</type>* <name>pCounterBufferOffsets</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginQueryIndexedEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
      <param optional="true"><type>VkQueryControlFlags</type> <name>flags</name></param>
      <param><type>uint32_t</type> <name>index</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndQueryIndexedEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
      <param><type>uint32_t</type> <name>index</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirectByteCountEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
      <param><type>VkBuffer</type> <name>counterBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>counterBufferOffset</name></param>
      <param><type>uint32_t</type> <name>counterOffset</name></param>
      <param><type>uint32_t</type> <name>vertexStride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>taskCount</name></param>
      <param><type>uint32_t</type> <name>firstTask</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirectNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>uint32_t</type> <name>drawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirectCountNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkBuffer</type> <name>countBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>countBufferOffset</name></param>
      <param><type>uint32_t</type> <name>maxDrawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>groupCountX</name></param>
      <param><type>uint32_t</type> <name>groupCountY</name></param>
      <param><type>uint32_t</type> <name>groupCountZ</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirectEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>uint32_t</type> <name>drawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirectCountEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkBuffer</type> <name>countBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>countBufferOffset</name></param>
      <param><type>uint32_t</type> <name>maxDrawCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyAccelerationStructureKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkAccelerationStructureKHR</type> <name>accelerationStructure</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyAccelerationStructureNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkAccelerationStructureNV</type> <name>dst</name></param>
      <param><type>VkAccelerationStructureNV</type> <name>src</name></param>
      <param><type>VkCopyAccelerationStructureModeKHR</type> <name>mode</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyAccelerationStructureKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyAccelerationStructureInfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyAccelerationStructureToMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyAccelerationStructureToMemoryInfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryToAccelerationStructureKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMemoryToAccelerationStructureInfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteAccelerationStructuresPropertiesKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>accelerationStructureCount</name></param>
      <param len="accelerationStructureCount">const <type>VkAccelerationStructureKHR</type>* <name>pAccelerationStructures</name></param>
      <param><type>VkQueryType</type> <name>queryType</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteAccelerationStructuresPropertiesNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>accelerationStructureCount</name></param>
      <param len="accelerationStructureCount">const <type>VkAccelerationStructureNV</type>* <name>pAccelerationStructures</name></param>
      <param><type>VkQueryType</type> <name>queryType</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildAccelerationStructureNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkAccelerationStructureInfoNV</type>* <name>pInfo</name></param>
      <param optional="true"><type>VkBuffer</type> <name>instanceData</name></param>
      <param><type>VkDeviceSize</type> <name>instanceOffset</name></param>
      <param><type>VkBool32</type> <name>update</name></param>
      <param><type>VkAccelerationStructureNV</type> <name>dst</name></param>
      <param optional="true"><type>VkAccelerationStructureNV</type> <name>src</name></param>
      <param><type>VkBuffer</type> <name>scratch</name></param>
      <param><type>VkDeviceSize</type> <name>scratchOffset</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdTraceRaysKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pRaygenShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pMissShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pHitShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pCallableShaderBindingTable</name></param>
      <param><type>uint32_t</type> <name>width</name></param>
      <param><type>uint32_t</type> <name>height</name></param>
      <param><type>uint32_t</type> <name>depth</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdTraceRaysNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBuffer</type> <name>raygenShaderBindingTableBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>raygenShaderBindingOffset</name></param>
      <param optional="true"><type>VkBuffer</type> <name>missShaderBindingTableBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>missShaderBindingOffset</name></param>
      <param><type>VkDeviceSize</type> <name>missShaderBindingStride</name></param>
      <param optional="true"><type>VkBuffer</type> <name>hitShaderBindingTableBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>hitShaderBindingOffset</name></param>
      <param><type>VkDeviceSize</type> <name>hitShaderBindingStride</name></param>
      <param optional="true"><type>VkBuffer</type> <name>callableShaderBindingTableBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>callableShaderBindingOffset</name></param>
      <param><type>VkDeviceSize</type> <name>callableShaderBindingStride</name></param>
      <param><type>uint32_t</type> <name>width</name></param>
      <param><type>uint32_t</type> <name>height</name></param>
      <param><type>uint32_t</type> <name>depth</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateRayTracingPipelinesKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true"><type>VkDeferredOperationKHR</type> <name>deferredOperation</name></param>
      <param optional="true" externsync="maybe"><type>VkPipelineCache</type> <name>pipelineCache</name></param>
      <param><type>uint32_t</type> <name>createInfoCount</name></param>
      <param len="createInfoCount">const <type>VkRayTracingPipelineCreateInfoKHR</type>* <name>pCreateInfos</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param len="createInfoCount"><type>VkPipeline</type>* <name>pPipelines</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdTraceRaysIndirectKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pRaygenShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pMissShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pHitShaderBindingTable</name></param>
      <param>const <type>VkStridedDeviceAddressRegionKHR</type>* <name>pCallableShaderBindingTable</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectDeviceAddress</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdTraceRaysIndirect2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectDeviceAddress</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildClusterAccelerationStructureIndirectNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkClusterAccelerationStructureCommandsInfoNV</type>* <name>pCommandInfos</name></param>
    </command>
    <command>
      <proto><type>VkDeviceAddress</type> <name>vkGetBufferDeviceAddress</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkBufferDeviceAddressInfo</type>* <name>pInfo</name></param>
    </command>
    <command name="vkGetBufferDeviceAddressKHR" alias="vkGetBufferDeviceAddress"/>
    <command name="vkGetBufferDeviceAddressEXT" alias="vkGetBufferDeviceAddress"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>VkResult</type> <name>vkCmdSetPerformanceMarkerINTEL</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkPerformanceMarkerInfoINTEL</type>* <name>pMarkerInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>VkResult</type> <name>vkCmdSetPerformanceStreamMarkerINTEL</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkPerformanceStreamMarkerInfoINTEL</type>* <name>pMarkerInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateAccelerationStructureKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkAccelerationStructureCreateInfoKHR</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkAccelerationStructureKHR</type>* <name>pAccelerationStructure</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildAccelerationStructuresKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>infoCount</name></param>
      <param len="infoCount">const <type>VkAccelerationStructureBuildGeometryInfoKHR</type>* <name>pInfos</name></param>
      <param len="infoCount">const <type>VkAccelerationStructureBuildRangeInfoKHR</type>* const* <name>ppBuildRangeInfos</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildAccelerationStructuresIndirectKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>infoCount</name></param>
      <param len="infoCount">const <type>VkAccelerationStructureBuildGeometryInfoKHR</type>* <name>pInfos</name></param>
      <param len="infoCount">const <type>VkDeviceAddress</type>* <name>pIndirectDeviceAddresses</name></param>
      <param len="infoCount">const <type>uint32_t</type>* <name>pIndirectStrides</name></param>
      <param len="infoCount">const <type>uint32_t</type>* const* <name>ppMaxPrimitiveCounts</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindIndexBuffer2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkBuffer</type> <name>buffer</name></param>
      <param><type>VkDeviceSize</type> <name>offset</name></param>
      <param><type>VkDeviceSize</type> <name>size</name></param>
      <param><type>VkIndexType</type> <name>indexType</name></param>
    </command>
    <command name="vkCmdBindIndexBuffer2KHR" alias="vkCmdBindIndexBuffer2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindVertexBuffers2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstBinding</name></param>
      <param><type>uint32_t</type> <name>bindingCount</name></param>
      <param len="bindingCount" optional="false,true">const <type>VkBuffer</type>* <name>pBuffers</name></param>
      <param len="bindingCount">const <type>VkDeviceSize</type>* <name>pOffsets</name></param>
      <param optional="true" len="bindingCount">const <type>VkDeviceSize</type>* <name>pSizes</name></param>
      <param optional="true" len="bindingCount">const <type>VkDeviceSize</type>* <name>pStrides</name></param>
    </command>
    <command name="vkCmdBindVertexBuffers2EXT" alias="vkCmdBindVertexBuffers2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdSetRasterizerDiscardEnable</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkBool32</type> <name>rasterizerDiscardEnable</name></param>
    </command>
    <command name="vkCmdSetRasterizerDiscardEnableEXT" alias="vkCmdSetRasterizerDiscardEnable"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyBuffer2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyBufferInfo2</type>* <name>pCopyBufferInfo</name></param>
    </command>
    <command name="vkCmdCopyBuffer2KHR" alias="vkCmdCopyBuffer2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyImage2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyImageInfo2</type>* <name>pCopyImageInfo</name></param>
    </command>
    <command name="vkCmdCopyImage2KHR" alias="vkCmdCopyImage2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBlitImage2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkBlitImageInfo2</type>* <name>pBlitImageInfo</name></param>
    </command>
    <command name="vkCmdBlitImage2KHR" alias="vkCmdBlitImage2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyBufferToImage2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyBufferToImageInfo2</type>* <name>pCopyBufferToImageInfo</name></param>
    </command>
    <command name="vkCmdCopyBufferToImage2KHR" alias="vkCmdCopyBufferToImage2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyImageToBuffer2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyImageToBufferInfo2</type>* <name>pCopyImageToBufferInfo</name></param>
    </command>
    <command name="vkCmdCopyImageToBuffer2KHR" alias="vkCmdCopyImageToBuffer2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdResolveImage2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkResolveImageInfo2</type>* <name>pResolveImageInfo</name></param>
    </command>
    <command name="vkCmdResolveImage2KHR" alias="vkCmdResolveImage2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdSetVertexInputEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>uint32_t</type> <name>vertexBindingDescriptionCount</name></param>
      <param len="vertexBindingDescriptionCount">const <type>VkVertexInputBindingDescription2EXT</type>* <name>pVertexBindingDescriptions</name></param>
      <param optional="true"><type>uint32_t</type> <name>vertexAttributeDescriptionCount</name></param>
      <param len="vertexAttributeDescriptionCount">const <type>VkVertexInputAttributeDescription2EXT</type>* <name>pVertexAttributeDescriptions</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdSetEvent2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkEvent</type> <name>event</name></param>
      <param>const <type>VkDependencyInfo</type>* <name>pDependencyInfo</name></param>
    </command>
    <command name="vkCmdSetEvent2KHR" alias="vkCmdSetEvent2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdResetEvent2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkEvent</type> <name>event</name></param>
      <param optional="true"><type>VkPipelineStageFlags2</type> <name>stageMask</name></param>
    </command>
    <command name="vkCmdResetEvent2KHR" alias="vkCmdResetEvent2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdWaitEvents2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>eventCount</name></param>
      <param len="eventCount">const <type>VkEvent</type>* <name>pEvents</name></param>
      <param len="eventCount">const <type>VkDependencyInfo</type>* <name>pDependencyInfos</name></param>
    </command>
    <command name="vkCmdWaitEvents2KHR" alias="vkCmdWaitEvents2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="synchronization">
      <proto><type>void</type> <name>vkCmdPipelineBarrier2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDependencyInfo</type>* <name>pDependencyInfo</name></param>
    </command>
    <command name="vkCmdPipelineBarrier2KHR" alias="vkCmdPipelineBarrier2"/>
    <command>
      <proto><type>VkResult</type> <name>vkQueueSubmit2</name></proto>
      <param externsync="maybe"><type>VkQueue</type> <name>queue</name></param>
      <param optional="true"><type>uint32_t</type> <name>submitCount</name></param>
      <param len="submitCount">const <type>VkSubmitInfo2</type>* <name>pSubmits</name></param>
      <param optional="true" externsync="true"><type>VkFence</type> <name>fence</name></param>
    </command>
    <command name="vkQueueSubmit2KHR" alias="vkQueueSubmit2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="both" videocoding="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteTimestamp2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkPipelineStageFlags2</type> <name>stage</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>query</name></param>
    </command>
    <command name="vkCmdWriteTimestamp2KHR" alias="vkCmdWriteTimestamp2"/>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteBufferMarker2AMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true"><type>VkPipelineStageFlags2</type> <name>stage</name></param>
      <param><type>VkBuffer</type> <name>dstBuffer</name></param>
      <param><type>VkDeviceSize</type> <name>dstOffset</name></param>
      <param><type>uint32_t</type> <name>marker</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCopyMemoryToImage</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkCopyMemoryToImageInfo</type>* <name>pCopyMemoryToImageInfo</name></param>
    </command>
    <command name="vkCopyMemoryToImageEXT" alias="vkCopyMemoryToImage"/>
    <command>
      <proto><type>VkResult</type> <name>vkCopyImageToMemory</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkCopyImageToMemoryInfo</type>* <name>pCopyImageToMemoryInfo</name></param>
    </command>
    <command name="vkCopyImageToMemoryEXT" alias="vkCopyImageToMemory"/>
    <command>
      <proto><type>VkResult</type> <name>vkCopyImageToImage</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkCopyImageToImageInfo</type>* <name>pCopyImageToImageInfo</name></param>
    </command>
    <command name="vkCopyImageToImageEXT" alias="vkCopyImageToImage"/>
    <command>
      <proto><type>VkResult</type> <name>vkTransitionImageLayout</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>transitionCount</name></param>
      <param len="transitionCount">const <type>VkHostImageLayoutTransitionInfo</type>* <name>pTransitions</name></param>
    </command>
    <command name="vkTransitionImageLayoutEXT" alias="vkTransitionImageLayout"/>
    <command queues="VK_QUEUE_VIDEO_DECODE_BIT_KHR" renderpass="outside" videocoding="inside" cmdbufferlevel="primary" tasks="action">
      <proto><type>void</type> <name>vkCmdDecodeVideoKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkVideoDecodeInfoKHR</type>* <name>pDecodeInfo</name></param>
    </command>
    <command queues="VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="outside" cmdbufferlevel="primary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginVideoCodingKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkVideoBeginCodingInfoKHR</type>* <name>pBeginInfo</name></param>
    </command>
    <command queues="VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="inside" cmdbufferlevel="primary" tasks="action">
      <proto><type>void</type> <name>vkCmdControlVideoCodingKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkVideoCodingControlInfoKHR</type>* <name>pCodingControlInfo</name></param>
    </command>
    <command queues="VK_QUEUE_VIDEO_DECODE_BIT_KHR,VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="inside" cmdbufferlevel="primary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndVideoCodingKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkVideoEndCodingInfoKHR</type>* <name>pEndCodingInfo</name></param>
    </command>
    <command queues="VK_QUEUE_VIDEO_ENCODE_BIT_KHR" renderpass="outside" videocoding="inside" cmdbufferlevel="primary" tasks="action">
      <proto><type>void</type> <name>vkCmdEncodeVideoKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkVideoEncodeInfoKHR</type>* <name>pEncodeInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDecompressMemoryNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>decompressRegionCount</name></param>
      <param len="decompressRegionCount">const <type>VkDecompressMemoryRegionNV</type>* <name>pDecompressMemoryRegions</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDecompressMemoryIndirectCountNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectCommandsAddress</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectCommandsCountAddress</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildPartitionedAccelerationStructuresNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkBuildPartitionedAccelerationStructureInfoNV</type>* <name>pBuildInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDecompressMemoryEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDecompressMemoryInfoEXT</type>* <name>pDecompressMemoryInfoEXT</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDecompressMemoryIndirectCountEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkMemoryDecompressionMethodFlagsEXT</type> <name>decompressionMethod</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectCommandsAddress</name></param>
      <param><type>VkDeviceAddress</type> <name>indirectCommandsCountAddress</name></param>
      <param><type>uint32_t</type> <name>maxDecompressionCount</name></param>
      <param><type>uint32_t</type> <name>stride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCuLaunchKernelNVX</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCuLaunchInfoNVX</type>* <name>pLaunchInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCudaLaunchKernelNV</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCudaLaunchInfoNV</type>* <name>pLaunchInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginRendering</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkRenderingInfo</type>* <name>pRenderingInfo</name></param>
    </command>
    <command name="vkCmdBeginRenderingKHR" alias="vkCmdBeginRendering"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndRendering</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndRendering2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true">const <type>VkRenderingEndInfoKHR</type>* <name>pRenderingEndInfo</name></param>
    </command>
    <command name="vkCmdEndRendering2EXT" alias="vkCmdEndRendering2KHR"/>
    <command name="vkCmdEndRenderingKHR" alias="vkCmdEndRendering"/>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdBuildMicromapsEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>infoCount</name></param>
      <param len="infoCount">const <type>VkMicromapBuildInfoEXT</type>* <name>pInfos</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMicromapEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMicromapInfoEXT</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMicromapToMemoryEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMicromapToMemoryInfoEXT</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryToMicromapEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyMemoryToMicromapInfoEXT</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteMicromapsPropertiesEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>micromapCount</name></param>
      <param len="micromapCount">const <type>VkMicromapEXT</type>* <name>pMicromaps</name></param>
      <param><type>VkQueryType</type> <name>queryType</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
    </command>
    <command queues="VK_QUEUE_OPTICAL_FLOW_BIT_NV" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdOpticalFlowExecuteNV</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkOpticalFlowSessionNV</type> <name>session</name></param>
      <param>const <type>VkOpticalFlowExecuteInfoNV</type>* <name>pExecuteInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkReleaseSwapchainImagesKHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkReleaseSwapchainImagesInfoKHR</type>* <name>pReleaseInfo</name></param>
    </command>
    <command name="vkReleaseSwapchainImagesEXT" alias="vkReleaseSwapchainImagesKHR"/>
    <command>
      <proto><type>VkResult</type> <name>vkMapMemory2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryMapInfo</type>* <name>pMemoryMapInfo</name></param>
      <param optional="false,true"><type>void</type>** <name>ppData</name></param>
    </command>
    <command name="vkMapMemory2KHR" alias="vkMapMemory2"/>
    <command>
      <proto><type>VkResult</type> <name>vkUnmapMemory2</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryUnmapInfo</type>* <name>pMemoryUnmapInfo</name></param>
    </command>
    <command name="vkUnmapMemory2KHR" alias="vkUnmapMemory2"/>
    <command>
      <proto><type>VkResult</type> <name>vkCreateShadersEXT</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>uint32_t</type> <name>createInfoCount</name></param>
      <param len="createInfoCount">const <type>VkShaderCreateInfoEXT</type>* <name>pCreateInfos</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param len="createInfoCount"><type>VkShaderEXT</type>* <name>pShaders</name></param>
    </command>
    <command>
      <proto><type>void</type> <name>vkDestroyShaderEXT</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param optional="true" externsync="true"><type>VkShaderEXT</type> <name>shader</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindShadersEXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>stageCount</name></param>
      <param len="stageCount">const <type>VkShaderStageFlagBits</type>* <name>pStages</name></param>
      <param optional="true,true" len="stageCount">const <type>VkShaderEXT</type>* <name>pShaders</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" tasks="action" renderpass="both" cmdbufferlevel="primary">
      <proto><type>void</type> <name>vkCmdInitializeGraphScratchMemoryAMDX</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkPipeline</type> <name>executionGraph</name></param>
      <param><type>VkDeviceAddress</type> <name>scratch</name></param>
      <param><type>VkDeviceSize</type> <name>scratchSize</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" tasks="action" renderpass="both" cmdbufferlevel="primary">
      <proto><type>void</type> <name>vkCmdDispatchGraphAMDX</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>scratch</name></param>
      <param><type>VkDeviceSize</type> <name>scratchSize</name></param>
      <param>const <type>VkDispatchGraphCountInfoAMDX</type>* <name>pCountInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" tasks="action" renderpass="both" cmdbufferlevel="primary">
      <proto><type>void</type> <name>vkCmdDispatchGraphIndirectAMDX</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>scratch</name></param>
      <param><type>VkDeviceSize</type> <name>scratchSize</name></param>
      <param>const <type>VkDispatchGraphCountInfoAMDX</type>* <name>pCountInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" tasks="action" renderpass="both" cmdbufferlevel="primary">
      <proto><type>void</type> <name>vkCmdDispatchGraphIndirectCountAMDX</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDeviceAddress</type> <name>scratch</name></param>
      <param><type>VkDeviceSize</type> <name>scratchSize</name></param>
      <param><type>VkDeviceAddress</type> <name>countInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>VkResult</type> <name>vkCmdBeginGpaSessionAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkGpaSessionAMD</type> <name>gpaSession</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>VkResult</type> <name>vkCmdEndGpaSessionAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkGpaSessionAMD</type> <name>gpaSession</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>VkResult</type> <name>vkCmdBeginGpaSampleAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkGpaSessionAMD</type> <name>gpaSession</name></param>
      <param>const <type>VkGpaSampleBeginInfoAMD</type>* <name>pGpaSampleBeginInfo</name></param>
      <param><type>uint32_t</type>* <name>pSampleID</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndGpaSampleAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkGpaSessionAMD</type> <name>gpaSession</name></param>
      <param><type>uint32_t</type> <name>sampleID</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdCopyGpaSessionResultsAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkGpaSessionAMD</type> <name>gpaSession</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindDescriptorSets2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkBindDescriptorSetsInfo</type>* <name>pBindDescriptorSetsInfo</name></param>
    </command>
    <command name="vkCmdBindDescriptorSets2KHR" alias="vkCmdBindDescriptorSets2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushConstants2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkPushConstantsInfo</type>* <name>pPushConstantsInfo</name></param>
    </command>
    <command name="vkCmdPushConstants2KHR" alias="vkCmdPushConstants2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushDescriptorSet2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkPushDescriptorSetInfo</type>* <name>pPushDescriptorSetInfo</name></param>
    </command>
    <command name="vkCmdPushDescriptorSet2KHR" alias="vkCmdPushDescriptorSet2"/>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdPushDescriptorSetWithTemplate2</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkPushDescriptorSetWithTemplateInfo</type>* <name>pPushDescriptorSetWithTemplateInfo</name></param>
    </command>
    <command name="vkCmdPushDescriptorSetWithTemplate2KHR" alias="vkCmdPushDescriptorSetWithTemplate2"/>
    <command>
      <proto><type>VkResult</type> <name>vkLatencySleepNV</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param><type>VkSwapchainKHR</type> <name>swapchain</name></param>
      <param>const <type>VkLatencySleepInfoNV</type>* <name>pSleepInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkGetMemoryMetalHandleEXT</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkMemoryGetMetalHandleInfoEXT</type>* <name>pGetMetalHandleInfo</name></param>
      <param><type>void</type>** <name>pHandle</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdConvertCooperativeVectorMatrixNV</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>infoCount</name></param>
      <param len="infoCount">const <type>VkConvertCooperativeVectorMatrixInfoNV</type>* <name>pInfos</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatchTileQCOM</name></proto>
      <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDispatchTileInfoQCOM</type>* <name>pDispatchTileInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_DATA_GRAPH_BIT_ARM" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginShaderInstrumentationARM</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param externsync="true"><type>VkShaderInstrumentationARM</type> <name>instrumentation</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_DATA_GRAPH_BIT_ARM" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdEndShaderInstrumentationARM</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT,VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyTensorARM</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkCopyTensorInfoARM</type>* <name>pCopyTensorInfo</name></param>
    </command>
    <command queues="VK_QUEUE_DATA_GRAPH_BIT_ARM" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatchDataGraphARM</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkDataGraphPipelineSessionARM</type> <name>session</name></param>
      <param optional="true">const <type>VkDataGraphPipelineDispatchInfoARM</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true">const <type>VkCopyDeviceMemoryInfoKHR</type>* <name>pCopyMemoryInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyMemoryToImageKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true">const <type>VkCopyDeviceMemoryImageInfoKHR</type>* <name>pCopyMemoryInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyImageToMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param optional="true">const <type>VkCopyDeviceMemoryImageInfoKHR</type>* <name>pCopyMemoryInfo</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdUpdateMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDeviceAddressRangeKHR</type>* <name>pDstRange</name></param>
      <param optional="true"><type>VkAddressCommandFlagsKHR</type> <name>dstFlags</name></param>
      <param><type>VkDeviceSize</type> <name>dataSize</name></param>
      <param len="dataSize">const <type>void</type>* <name>pData</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdFillMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDeviceAddressRangeKHR</type>* <name>pDstRange</name></param>
      <param optional="true"><type>VkAddressCommandFlagsKHR</type> <name>dstFlags</name></param>
      <param><type>uint32_t</type> <name>data</name></param>
    </command>
    <command queues="VK_QUEUE_TRANSFER_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdCopyQueryPoolResultsToMemoryKHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>VkQueryPool</type> <name>queryPool</name></param>
      <param><type>uint32_t</type> <name>firstQuery</name></param>
      <param><type>uint32_t</type> <name>queryCount</name></param>
      <param>const <type>VkStridedDeviceAddressRangeKHR</type>* <name>pDstRange</name></param>
      <param optional="true"><type>VkAddressCommandFlagsKHR</type> <name>dstFlags</name></param>
      <param optional="true"><type>VkQueryResultFlags</type> <name>queryResultFlags</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action,state">
      <proto><type>void</type> <name>vkCmdBeginConditionalRendering2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkConditionalRenderingBeginInfo2EXT</type>* <name>pConditionalRenderingBegin</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBeginTransformFeedback2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstCounterRange</name></param>
      <param optional="true"><type>uint32_t</type> <name>counterRangeCount</name></param>
      <param optional="true" len="counterRangeCount">const <type>VkBindTransformFeedbackBuffer2InfoEXT</type>* <name>pCounterInfos</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdEndTransformFeedback2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstCounterRange</name></param>
      <param optional="true"><type>uint32_t</type> <name>counterRangeCount</name></param>
      <param optional="true" len="counterRangeCount">const <type>VkBindTransformFeedbackBuffer2InfoEXT</type>* <name>pCounterInfos</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirectByteCount2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>instanceCount</name></param>
      <param><type>uint32_t</type> <name>firstInstance</name></param>
      <param>const <type>VkBindTransformFeedbackBuffer2InfoEXT</type>* <name>pCounterInfo</name></param>
      <param><type>uint32_t</type> <name>counterOffset</name></param>
      <param><type>uint32_t</type> <name>vertexStride</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdWriteMarkerToMemoryAMD</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkMemoryMarkerInfoAMD</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindIndexBuffer3KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkBindIndexBuffer3InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="both" cmdbufferlevel="primary,secondary" tasks="state">
      <proto><type>void</type> <name>vkCmdBindVertexBuffers3KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param><type>uint32_t</type> <name>firstBinding</name></param>
      <param><type>uint32_t</type> <name>bindingCount</name></param>
      <param len="bindingCount">const <type>VkBindVertexBuffer3InfoKHR</type>* <name>pBindingInfos</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirect2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirect2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndexedIndirect2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirect2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndirectCount2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirectCount2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawIndexedIndirectCount2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirectCount2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirect2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirect2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_GRAPHICS_BIT" renderpass="inside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDrawMeshTasksIndirectCount2EXT</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDrawIndirectCount2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command queues="VK_QUEUE_COMPUTE_BIT" renderpass="outside" cmdbufferlevel="primary,secondary" tasks="action">
      <proto><type>void</type> <name>vkCmdDispatchIndirect2KHR</name></proto>
      <param externsync="true"><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
      <param>const <type>VkDispatchIndirect2InfoKHR</type>* <name>pInfo</name></param>
    </command>
    <command>
      <proto><type>VkResult</type> <name>vkCreateAccelerationStructure2KHR</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkAccelerationStructureCreateInfo2KHR</type>* <name>pCreateInfo</name></param>
      <param optional="true">const <type>VkAllocationCallbacks</type>* <name>pAllocator</name></param>
      <param><type>VkAccelerationStructureKHR</type>* <name>pAccelerationStructure</name></param>
    </command>
  </commands>
  <feature api="vulkan" name="VK_BASE_VERSION_1_0" number="1.0"/>
  <feature api="vulkan" name="VK_COMPUTE_VERSION_1_0" number="1.0" depends="VK_BASE_VERSION_1_0"/>
  <feature api="vulkan" name="VK_GRAPHICS_VERSION_1_0" number="1.0" depends="VK_COMPUTE_VERSION_1_0"/>
  <feature api="vulkan" name="VK_VERSION_1_0" number="1.0" depends="VK_GRAPHICS_VERSION_1_0"/>
  <feature api="vulkan" name="VK_BASE_VERSION_1_1" number="1.1" depends="VK_BASE_VERSION_1_0">
    <require>
      <enum bitpos="10" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_ALIAS_BIT"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="61" offset="5" name="VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO"/>
      <enum bitpos="2" extends="VkDependencyFlagBits" name="VK_DEPENDENCY_DEVICE_GROUP_BIT"/>
    </require>
    <require>
      <enum bitpos="6" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="60" offset="0" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2"/>
    </require>
    <require>
      <enum bitpos="5" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT"/>
    </require>
    <require>
      <enum bitpos="7" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT"/>
      <enum bitpos="8" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_EXTENDED_USAGE_BIT"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="146" offset="0" name="VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO"/>
      <enum extends="VkStructureType" extnumber="146" offset="1" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES"/>
      <enum extends="VkStructureType" extnumber="146" offset="3" name="VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2"/>
      <enum bitpos="4" extends="VkQueueFlagBits" name="VK_QUEUE_PROTECTED_BIT"/>
      <enum bitpos="3" extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_PROTECTED_BIT"/>
      <enum bitpos="11" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_PROTECTED_BIT"/>
    </require>
    <require>
      <enum extends="VkFormat" extnumber="157" offset="0" name="VK_FORMAT_G8B8G8R8_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="1" name="VK_FORMAT_B8G8R8G8_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="2" name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="3" name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="4" name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="5" name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="6" name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="7" name="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="8" name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="9" name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="10" name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="11" name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="12" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="13" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="14" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="15" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="16" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="17" name="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="18" name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="19" name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="20" name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="21" name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="22" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="23" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="24" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="25" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="26" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16"/>
      <enum extends="VkFormat" extnumber="157" offset="27" name="VK_FORMAT_G16B16G16R16_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="28" name="VK_FORMAT_B16G16R16G16_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="29" name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="30" name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="31" name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="32" name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM"/>
      <enum extends="VkFormat" extnumber="157" offset="33" name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM"/>
      <enum bitpos="4" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_0_BIT"/>
      <enum bitpos="5" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_1_BIT"/>
      <enum bitpos="6" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_2_BIT"/>
      <enum bitpos="9" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_DISJOINT_BIT"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="73" offset="1" name="VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_COMPUTE_VERSION_1_1" number="1.1" depends="VK_COMPUTE_VERSION_1_0+VK_BASE_VERSION_1_1">
    <require>
      <enum extends="VkStructureType" extnumber="84" offset="0" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="121" offset="0" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="157" offset="4" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_GRAPHICS_VERSION_1_1" number="1.1" depends="VK_GRAPHICS_VERSION_1_0+VK_COMPUTE_VERSION_1_1">
    <require>
      <enum extends="VkImageLayout" extnumber="118" offset="0" name="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL"/>
      <enum extends="VkImageLayout" extnumber="118" offset="1" name="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="54" offset="0" name="VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO"/>
      <enum extends="VkStructureType" extnumber="54" offset="1" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES"/>
      <enum bitpos="1" extends="VkDependencyFlagBits" name="VK_DEPENDENCY_VIEW_LOCAL_BIT"/>
    </require>
    <require>
      <enum extends="VkStructureType" extnumber="64" offset="0" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_VERSION_1_1" number="1.1" depends="VK_VERSION_1_0+VK_GRAPHICS_VERSION_1_1"/>
  <feature api="vulkan" name="VK_BASE_VERSION_1_2" number="1.2" depends="VK_BASE_VERSION_1_1">
    <require>
      <enum extends="VkStructureType" value="49" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES"/>
      <enum extends="VkStructureType" value="51" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="212" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="262" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="208" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES"/>
      <enum offset="3" extends="VkStructureType" extnumber="208" name="VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO"/>
      <enum offset="4" extends="VkStructureType" extnumber="208" name="VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO"/>
      <enum offset="5" extends="VkStructureType" extnumber="208" name="VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="258" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES"/>
      <enum offset="1" extends="VkStructureType" extnumber="245" name="VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO"/>
      <enum bitpos="17" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT"/>
      <enum bitpos="4" extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_COMPUTE_VERSION_1_2" number="1.2" depends="VK_COMPUTE_VERSION_1_1+VK_BASE_VERSION_1_2">
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="178" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="181" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="83" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES"/>
    </require>
    <require>
      <enum offset="1" extends="VkStructureType" extnumber="162" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="222" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="254" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="176" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_GRAPHICS_VERSION_1_2" number="1.2" depends="VK_GRAPHICS_VERSION_1_1+VK_COMPUTE_VERSION_1_2">
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="110" name="VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_2"/>
      <enum offset="1" extends="VkStructureType" extnumber="110" name="VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2"/>
      <enum offset="2" extends="VkStructureType" extnumber="110" name="VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_2"/>
      <enum offset="3" extends="VkStructureType" extnumber="110" name="VK_STRUCTURE_TYPE_SUBPASS_DEPENDENCY_2"/>
      <enum offset="4" extends="VkStructureType" extnumber="110" name="VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO_2"/>
    </require>
    <require>
      <enum offset="1" extends="VkStructureType" extnumber="200" name="VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="247" name="VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="109" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="242" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES"/>
      <enum offset="1" extends="VkStructureType" extnumber="242" name="VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_STENCIL_LAYOUT"/>
      <enum offset="0" extends="VkImageLayout" extnumber="242" name="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL"/>
      <enum offset="1" extends="VkImageLayout" extnumber="242" name="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL"/>
      <enum offset="2" extends="VkImageLayout" extnumber="242" name="VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL"/>
      <enum offset="3" extends="VkImageLayout" extnumber="242" name="VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_VERSION_1_2" number="1.2" depends="VK_VERSION_1_1+VK_GRAPHICS_VERSION_1_2"/>
  <feature api="vulkan" name="VK_BASE_VERSION_1_3" number="1.3" depends="VK_BASE_VERSION_1_2">
    <require>
      <enum extends="VkStructureType" value="53" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="296" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_MEMORY_BARRIER_2"/>
      <enum offset="1" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2"/>
      <enum offset="2" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2"/>
      <enum offset="3" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_DEPENDENCY_INFO"/>
      <enum offset="4" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_SUBMIT_INFO_2"/>
      <enum offset="5" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO"/>
      <enum offset="6" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO"/>
      <enum offset="7" extends="VkStructureType" extnumber="315" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES"/>
      <enum offset="0" extends="VkImageLayout" extnumber="315" name="VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL"/>
      <enum offset="1" extends="VkImageLayout" extnumber="315" name="VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL"/>
      <enum value="0" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_NONE"/>
      <enum value="0" extends="VkAccessFlagBits" name="VK_ACCESS_NONE"/>
      <type name="VkPipelineStageFlagBits2"/>
      <type name="VkAccessFlagBits2"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_COPY_BUFFER_INFO_2"/>
      <enum offset="1" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_COPY_IMAGE_INFO_2"/>
      <enum offset="2" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_COPY_BUFFER_TO_IMAGE_INFO_2"/>
      <enum offset="3" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_BUFFER_INFO_2"/>
      <enum offset="6" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_BUFFER_COPY_2"/>
      <enum offset="7" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_IMAGE_COPY_2"/>
      <enum offset="9" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_BUFFER_IMAGE_COPY_2"/>
    </require>
    <require>
      <enum offset="0" extends="VkFormat" extnumber="331" name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM"/>
      <enum offset="1" extends="VkFormat" extnumber="331" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16"/>
      <enum offset="2" extends="VkFormat" extnumber="331" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16"/>
      <enum offset="3" extends="VkFormat" extnumber="331" name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM"/>
    </require>
    <require>
      <enum offset="0" extends="VkFormat" extnumber="341" name="VK_FORMAT_A4R4G4B4_UNORM_PACK16"/>
      <enum offset="1" extends="VkFormat" extnumber="341" name="VK_FORMAT_A4B4G4R4_UNORM_PACK16"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="67" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES"/>
      <enum offset="0" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK"/>
      <enum offset="1" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK"/>
      <enum offset="2" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK"/>
      <enum offset="3" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK"/>
      <enum offset="4" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK"/>
      <enum offset="5" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK"/>
      <enum offset="6" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK"/>
      <enum offset="7" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK"/>
      <enum offset="8" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK"/>
      <enum offset="9" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK"/>
      <enum offset="10" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK"/>
      <enum offset="11" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK"/>
      <enum offset="12" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK"/>
      <enum offset="13" extends="VkFormat" extnumber="67" name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="414" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES"/>
      <enum value="0" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_NONE"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_COMPUTE_VERSION_1_3" number="1.3" depends="VK_COMPUTE_VERSION_1_2+VK_BASE_VERSION_1_3">
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="216" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="277" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="298" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="326" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="336" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES"/>
    </require>
    <require>
      <enum offset="2" extends="VkStructureType" extnumber="226" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="139" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="281" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_GRAPHICS_VERSION_1_3" number="1.3" depends="VK_GRAPHICS_VERSION_1_2+VK_COMPUTE_VERSION_1_3">
    <require>
      <enum offset="4" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_BLIT_IMAGE_INFO_2"/>
      <enum offset="5" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_RESOLVE_IMAGE_INFO_2"/>
      <enum offset="8" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_IMAGE_BLIT_2"/>
      <enum offset="10" extends="VkStructureType" extnumber="338" name="VK_STRUCTURE_TYPE_IMAGE_RESOLVE_2"/>
    </require>
    <require>
      <enum offset="3" extends="VkStructureType" extnumber="45" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_VERSION_1_3" number="1.3" depends="VK_VERSION_1_2+VK_GRAPHICS_VERSION_1_3"/>
  <feature api="vulkan" name="VK_BASE_VERSION_1_4" number="1.4" depends="VK_BASE_VERSION_1_3">
    <require>
      <enum extends="VkStructureType" value="55" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="389" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="266" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="272" name="VK_STRUCTURE_TYPE_MEMORY_MAP_INFO"/>
      <enum offset="1" extends="VkStructureType" extnumber="272" name="VK_STRUCTURE_TYPE_MEMORY_UNMAP_INFO"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="471" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES"/>
      <enum offset="0" extends="VkFormat" extnumber="471" name="VK_FORMAT_A1B5G5R5_UNORM_PACK16"/>
      <enum offset="1" extends="VkFormat" extnumber="471" name="VK_FORMAT_A8_UNORM"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="546" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_6_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES"/>
      <enum offset="2" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_MEMORY_TO_IMAGE_COPY"/>
      <enum offset="3" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_IMAGE_TO_MEMORY_COPY"/>
      <enum offset="4" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_MEMORY_INFO"/>
      <enum offset="5" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_IMAGE_INFO"/>
      <enum offset="6" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_HOST_IMAGE_LAYOUT_TRANSITION_INFO"/>
      <enum offset="7" extends="VkStructureType" extnumber="271" name="VK_STRUCTURE_TYPE_COPY_IMAGE_TO_IMAGE_INFO"/>
      <enum bitpos="22" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_HOST_TRANSFER_BIT"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_COMPUTE_VERSION_1_4" number="1.4" depends="VK_COMPUTE_VERSION_1_3+VK_BASE_VERSION_1_4">
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="417" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="529" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS_2_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="545" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES"/>
    </require>
    <require>
      <enum offset="3" extends="VkStructureType" extnumber="546" name="VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO"/>
      <enum offset="4" extends="VkStructureType" extnumber="546" name="VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO"/>
      <enum offset="5" extends="VkStructureType" extnumber="546" name="VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_INFO"/>
      <enum offset="6" extends="VkStructureType" extnumber="546" name="VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO"/>
    </require>
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="467" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES"/>
    </require>
    <require>
      <enum offset="1" extends="VkStructureType" extnumber="69" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_GRAPHICS_VERSION_1_4" number="1.4" depends="VK_GRAPHICS_VERSION_1_3+VK_COMPUTE_VERSION_1_4">
    <require>
      <enum offset="0" extends="VkStructureType" extnumber="260" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES"/>
    </require>
    <require>
      <enum offset="2" extends="VkStructureType" extnumber="191" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES"/>
    </require>
    <require>
      <enum offset="0" extends="VkImageLayout" extnumber="233" name="VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ"/>
      <enum offset="0" extends="VkStructureType" extnumber="233" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES"/>
    </require>
  </feature>
  <feature api="vulkan" name="VK_VERSION_1_4" number="1.4" depends="VK_VERSION_1_3+VK_GRAPHICS_VERSION_1_4"/>
  <extensions>
    <extension name="VK_KHR_surface" number="1" type="instance"/>
    <extension name="VK_KHR_swapchain" number="2" type="device" depends="VK_KHR_surface">
      <require>
        <enum offset="2" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_PRESENT_SRC_KHR"/>
      </require>
      <require depends="VK_VERSION_1_1">
        <enum extends="VkStructureType" extnumber="61" offset="10" name="VK_STRUCTURE_TYPE_ACQUIRE_NEXT_IMAGE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_display" number="3" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_display_swapchain" number="4" type="device" depends="VK_KHR_swapchain+VK_KHR_display"/>
    <extension name="VK_KHR_xlib_surface" number="5" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_xcb_surface" number="6" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_wayland_surface" number="7" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_android_surface" number="9" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_win32_surface" number="10" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_EXT_debug_report" number="12" type="instance"/>
    <extension name="VK_NV_glsl_shader" number="13" type="device"/>
    <extension name="VK_EXT_depth_range_unrestricted" type="device" number="14"/>
    <extension name="VK_KHR_sampler_mirror_clamp_to_edge" type="device" number="15" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_IMG_filter_cubic" number="16" type="device"/>
    <extension name="VK_AMD_rasterization_order" number="19" type="device"/>
    <extension name="VK_AMD_shader_trinary_minmax" number="21" type="device"/>
    <extension name="VK_AMD_shader_explicit_vertex_parameter" number="22" type="device"/>
    <extension name="VK_EXT_debug_marker" number="23" type="device" depends="VK_EXT_debug_report" promotedto="VK_EXT_debug_utils"/>
    <extension name="VK_KHR_video_queue" number="24" type="device" depends="(VK_VERSION_1_1+VK_KHR_synchronization2),VK_VERSION_1_3"/>
    <extension name="VK_KHR_video_decode_queue" number="25" type="device" depends="VK_KHR_video_queue+(VK_KHR_synchronization2,VK_VERSION_1_3)">
      <require>
        <enum bitpos="5" extends="VkQueueFlagBits" name="VK_QUEUE_VIDEO_DECODE_BIT_KHR"/>
        <enum bitpos="26" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"/>
        <enum bitpos="35" extends="VkAccessFlagBits2" name="VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR"/>
        <enum bitpos="36" extends="VkAccessFlagBits2" name="VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR"/>
        <enum bitpos="13" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR"/>
        <enum bitpos="14" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR"/>
        <enum bitpos="10" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR"/>
        <enum bitpos="11" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR"/>
        <enum bitpos="12" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR"/>
        <enum offset="1" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR"/>
        <enum offset="2" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR"/>
      </require>
    </extension>
    <extension name="VK_AMD_gcn_shader" number="26" type="device"/>
    <extension name="VK_NV_dedicated_allocation" number="27" type="device"/>
    <extension name="VK_EXT_transform_feedback" number="29" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT"/>
        <enum bitpos="11" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT"/>
        <enum bitpos="12" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT"/>
        <enum bitpos="25" extends="VkAccessFlagBits" name="VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT"/>
        <enum bitpos="26" extends="VkAccessFlagBits" name="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT"/>
        <enum bitpos="27" extends="VkAccessFlagBits" name="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT"/>
        <enum bitpos="24" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NVX_binary_import" number="30" type="device"/>
    <extension name="VK_NVX_image_view_handle" number="31" type="device"/>
    <extension name="VK_AMD_draw_indirect_count" number="34" type="device" promotedto="VK_KHR_draw_indirect_count"/>
    <extension name="VK_AMD_negative_viewport_height" number="36" type="device"/>
    <extension name="VK_AMD_gpu_shader_half_float" number="37" type="device"/>
    <extension name="VK_AMD_shader_ballot" number="38" type="device"/>
    <extension name="VK_KHR_video_encode_h264" number="39" type="device" depends="VK_KHR_video_encode_queue"/>
    <extension name="VK_KHR_video_encode_h265" number="40" type="device" depends="VK_KHR_video_encode_queue"/>
    <extension name="VK_KHR_video_decode_h264" number="41" type="device" depends="VK_KHR_video_decode_queue"/>
    <extension name="VK_AMD_texture_gather_bias_lod" number="42" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_AMD_shader_info" number="43" type="device"/>
    <extension name="VK_KHR_dynamic_rendering" number="45" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_depth_stencil_resolve),VK_VERSION_1_2" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_AMD_shader_image_load_store_lod" number="47" type="device"/>
    <extension name="VK_GGP_stream_descriptor_surface" number="50" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_NV_corner_sampled_image" number="51" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum bitpos="13" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV"/>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_multiview" number="54" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkDependencyFlagBits" name="VK_DEPENDENCY_VIEW_LOCAL_BIT_KHR" alias="VK_DEPENDENCY_VIEW_LOCAL_BIT"/>
      </require>
    </extension>
    <extension name="VK_IMG_format_pvrtc" number="55" type="device">
      <require>
        <enum offset="0" extends="VkFormat" name="VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG"/>
        <enum offset="1" extends="VkFormat" name="VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG"/>
        <enum offset="2" extends="VkFormat" name="VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG"/>
        <enum offset="3" extends="VkFormat" name="VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG"/>
        <enum offset="4" extends="VkFormat" name="VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG"/>
        <enum offset="5" extends="VkFormat" name="VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG"/>
        <enum offset="6" extends="VkFormat" name="VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG"/>
        <enum offset="7" extends="VkFormat" name="VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG"/>
      </require>
    </extension>
    <extension name="VK_NV_external_memory_capabilities" number="56" type="instance"/>
    <extension name="VK_NV_external_memory" number="57" type="device" depends="VK_NV_external_memory_capabilities"/>
    <extension name="VK_NV_external_memory_win32" number="58" type="device" depends="VK_NV_external_memory"/>
    <extension name="VK_NV_win32_keyed_mutex" number="59" type="device" depends="VK_NV_external_memory_win32" promotedto="VK_KHR_win32_keyed_mutex">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_get_physical_device_properties2" number="60" type="instance" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_device_group" number="61" type="device" depends="VK_KHR_device_group_creation" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkDependencyFlagBits" name="VK_DEPENDENCY_DEVICE_GROUP_BIT_KHR" alias="VK_DEPENDENCY_DEVICE_GROUP_BIT"/>
      </require>
      <require depends="VK_KHR_bind_memory2">
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR" alias="VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT"/>
      </require>
      <require depends="VK_KHR_swapchain">
        <enum offset="10" extends="VkStructureType" name="VK_STRUCTURE_TYPE_ACQUIRE_NEXT_IMAGE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_validation_flags" number="62" type="instance"/>
    <extension name="VK_NN_vi_surface" number="63" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_shader_draw_parameters" number="64" type="device" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_EXT_shader_subgroup_ballot" number="65" type="device"/>
    <extension name="VK_EXT_shader_subgroup_vote" number="66" type="device"/>
    <extension name="VK_EXT_texture_compression_astc_hdr" number="67" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK"/>
        <enum extends="VkFormat" name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK"/>
      </require>
    </extension>
    <extension name="VK_EXT_astc_decode_mode" number="68" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_pipeline_robustness" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" number="69" type="device" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_maintenance1" number="70" type="device" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT_KHR" alias="VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT"/>
      </require>
    </extension>
    <extension name="VK_KHR_device_group_creation" number="71" type="instance" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_memory_capabilities" number="72" type="instance" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT"/>
        <enum extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT_KHR" alias="VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_memory" number="73" type="device" depends="VK_KHR_external_memory_capabilities,VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_memory_win32" number="74" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_WIN32_HANDLE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_memory_fd" number="75" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_FD_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_win32_keyed_mutex" number="76" type="device" depends="VK_KHR_external_memory_win32">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_semaphore_capabilities" number="77" type="instance" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_semaphore" number="78" type="device" depends="VK_KHR_external_semaphore_capabilities" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_semaphore_win32" number="79" type="device" depends="VK_KHR_external_semaphore">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_D3D12_FENCE_SUBMIT_INFO_KHR"/>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_semaphore_fd" number="80" type="device" depends="VK_KHR_external_semaphore,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_push_descriptor" number="81" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_EXT_conditional_rendering" number="82" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT"/>
        <enum bitpos="20" extends="VkAccessFlagBits" name="VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT"/>
        <enum bitpos="9" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT"/>
        <enum bitpos="18" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_float16_int8" number="83" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_16bit_storage" number="84" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_storage_buffer_storage_class),VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_incremental_present" number="85" type="device" depends="VK_KHR_swapchain"/>
    <extension name="VK_KHR_descriptor_update_template" number="86" type="device" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_NV_clip_space_w_scaling" number="88" type="device"/>
    <extension name="VK_EXT_direct_mode_display" number="89" type="instance" depends="VK_KHR_display"/>
    <extension name="VK_EXT_acquire_xlib_display" number="90" type="instance" depends="VK_EXT_direct_mode_display"/>
    <extension name="VK_EXT_display_surface_counter" number="91" type="instance" depends="VK_KHR_display"/>
    <extension name="VK_EXT_display_control" number="92" type="device" depends="VK_EXT_display_surface_counter+VK_KHR_swapchain"/>
    <extension name="VK_GOOGLE_display_timing" number="93" type="device" depends="VK_KHR_swapchain"/>
    <extension name="VK_NV_sample_mask_override_coverage" number="95" type="device"/>
    <extension name="VK_NV_geometry_shader_passthrough" number="96" type="device"/>
    <extension name="VK_NV_viewport_array2" number="97" type="device"/>
    <extension name="VK_NVX_multiview_per_view_attributes" number="98" type="device" depends="VK_KHR_multiview,VK_VERSION_1_1"/>
    <extension name="VK_NV_viewport_swizzle" number="99" type="device"/>
    <extension name="VK_EXT_discard_rectangles" number="100" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_EXT_conservative_rasterization" number="102" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_EXT_depth_clip_enable" number="103" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_swapchain_colorspace" number="105" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_EXT_hdr_metadata" number="106" type="device" depends="VK_KHR_swapchain"/>
    <extension name="VK_KHR_imageless_framebuffer" depends="(((VK_KHR_get_physical_device_properties2+VK_KHR_maintenance2),VK_VERSION_1_1)+VK_KHR_image_format_list),VK_VERSION_1_2" number="109" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_create_renderpass2" depends="(VK_KHR_multiview+VK_KHR_maintenance2),VK_VERSION_1_1" number="110" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_IMG_relaxed_line_rasterization" number="111" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG"/>
      </require>
    </extension>
    <extension name="VK_KHR_shared_presentable_image" number="112" type="device" depends="VK_KHR_swapchain+VK_KHR_get_surface_capabilities2+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)">
      <require>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_fence_capabilities" number="113" type="instance" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_fence" number="114" type="device" depends="VK_KHR_external_fence_capabilities" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_external_fence_win32" number="115" type="device" depends="VK_KHR_external_fence">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_IMPORT_FENCE_WIN32_HANDLE_INFO_KHR"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_FENCE_GET_WIN32_HANDLE_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_external_fence_fd" number="116" type="device" depends="VK_KHR_external_fence,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_IMPORT_FENCE_FD_INFO_KHR"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_FENCE_GET_FD_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_performance_query" number="117" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR"/>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PERFORMANCE_QUERY_SUBMIT_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance2" number="118" type="device" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT_KHR" alias="VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT"/>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_EXTENDED_USAGE_BIT_KHR" alias="VK_IMAGE_CREATE_EXTENDED_USAGE_BIT"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"/>
      </require>
    </extension>
    <extension name="VK_KHR_get_surface_capabilities2" number="120" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_variable_pointers" number="121" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_storage_buffer_storage_class),VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_get_display_properties2" number="122" type="instance" depends="VK_KHR_display"/>
    <extension name="VK_MVK_ios_surface" number="123" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_MVK_macos_surface" number="124" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_EXT_external_memory_dma_buf" number="126" type="device" depends="VK_KHR_external_memory_fd">
      <require>
        <enum bitpos="9" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_queue_family_foreign" number="127" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1"/>
    <extension name="VK_KHR_dedicated_allocation" number="128" type="device" depends="VK_KHR_get_memory_requirements2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_EXT_debug_utils" number="129" type="instance">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT"/>
      </require>
    </extension>
    <extension name="VK_ANDROID_external_memory_android_hardware_buffer" number="130" type="device" depends="((VK_KHR_sampler_ycbcr_conversion+VK_KHR_external_memory+VK_KHR_dedicated_allocation),VK_VERSION_1_1)+VK_EXT_queue_family_foreign">
      <require>
        <enum bitpos="10" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID"/>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID"/>
        <enum offset="5" extends="VkStructureType" name="VK_STRUCTURE_TYPE_EXTERNAL_FORMAT_ANDROID"/>
      </require>
    </extension>
    <extension name="VK_EXT_sampler_filter_minmax" number="131" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_storage_buffer_storage_class" number="132" type="device" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_AMD_gpu_shader_int16" number="133" type="device"/>
    <extension name="VK_AMD_gpa_interface" number="134" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GPA_FEATURES_AMD"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_GPA_SAMPLE_BEGIN_INFO_AMD"/>
      </require>
    </extension>
    <extension name="VK_AMDX_shader_enqueue" number="135" depends="((VK_KHR_synchronization2+VK_KHR_spirv_1_4+VK_EXT_extended_dynamic_state),VK_VERSION_1_3)+VK_KHR_maintenance5+VK_KHR_pipeline_library" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX"/>
        <enum bitpos="25" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_EXECUTION_GRAPH_SCRATCH_BIT_AMDX"/>
      </require>
    </extension>
    <extension name="VK_EXT_descriptor_heap" number="136" type="device" depends="((VK_KHR_extended_flags,VK_KHR_maintenance5)+(VK_KHR_buffer_device_address,VK_VERSION_1_2),VK_VERSION_1_4)">
      <require>
        <enum bitpos="28" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT"/>
        <enum bitpos="16" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT"/>
        <enum bitpos="57" extends="VkAccessFlagBits2" name="VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT"/>
        <enum bitpos="58" extends="VkAccessFlagBits2" name="VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT"/>
        <enum offset="9" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_AMD_mixed_attachment_samples" number="137" type="device"/>
    <extension name="VK_AMD_shader_fragment_mask" number="138" type="device"/>
    <extension name="VK_EXT_inline_uniform_block" number="139" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_maintenance1),VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_shader_stencil_export" number="141" type="device"/>
    <extension name="VK_KHR_shader_bfloat16" number="142" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_sample_locations" number="144" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum bitpos="12" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT"/>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_SAMPLE_LOCATIONS_INFO_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_relaxed_block_layout" number="145" type="device" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_get_memory_requirements2" number="147" type="device" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_image_format_list" number="148" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_blend_operation_advanced" number="149" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT"/>
        <enum bitpos="19" extends="VkAccessFlagBits" name="VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_fragment_coverage_to_color" number="150" type="device"/>
    <extension name="VK_KHR_acceleration_structure" number="151" type="device" depends="((VK_VERSION_1_1+VK_EXT_descriptor_indexing+VK_KHR_buffer_device_address),VK_VERSION_1_2)+VK_KHR_deferred_host_operations">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR"/>
        <enum offset="10" extends="VkStructureType" name="VK_STRUCTURE_TYPE_COPY_ACCELERATION_STRUCTURE_INFO_KHR"/>
        <enum offset="11" extends="VkStructureType" name="VK_STRUCTURE_TYPE_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR"/>
        <enum offset="12" extends="VkStructureType" name="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR"/>
        <enum offset="13" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR"/>
        <enum offset="17" extends="VkStructureType" name="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR"/>
        <enum bitpos="25" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
        <enum bitpos="21" extends="VkAccessFlagBits" name="VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR"/>
        <enum bitpos="22" extends="VkAccessFlagBits" name="VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"/>
        <enum bitpos="19" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR"/>
        <enum bitpos="20" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_ray_tracing_pipeline" number="348" type="device" depends="(VK_KHR_spirv_1_4,VK_VERSION_1_2)+VK_KHR_acceleration_structure">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR"/>
        <enum bitpos="21" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR"/>
        <enum bitpos="10" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_ray_query" number="349" type="device" depends="(VK_KHR_spirv_1_4,VK_VERSION_1_2)+VK_KHR_acceleration_structure">
      <require>
        <enum offset="13" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_framebuffer_mixed_samples" number="153" type="device"/>
    <extension name="VK_NV_fill_rectangle" number="154" type="device"/>
    <extension name="VK_NV_shader_sm_builtins" number="155" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_post_depth_coverage" number="156" type="device"/>
    <extension name="VK_KHR_sampler_ycbcr_conversion" number="157" type="device" depends="(VK_KHR_maintenance1+VK_KHR_bind_memory2+VK_KHR_get_memory_requirements2+VK_KHR_get_physical_device_properties2),VK_VERSION_1_1" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkFormat" name="VK_FORMAT_G8B8G8R8_422_UNORM_KHR" alias="VK_FORMAT_G8B8G8R8_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_B8G8R8G8_422_UNORM_KHR" alias="VK_FORMAT_B8G8R8G8_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM_KHR" alias="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM_KHR" alias="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_R10X6_UNORM_PACK16_KHR" alias="VK_FORMAT_R10X6_UNORM_PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16_KHR" alias="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16_KHR" alias="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_R12X4_UNORM_PACK16_KHR" alias="VK_FORMAT_R12X4_UNORM_PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16_KHR" alias="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16_KHR" alias="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16B16G16R16_422_UNORM_KHR" alias="VK_FORMAT_G16B16G16R16_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_B16G16R16G16_422_UNORM_KHR" alias="VK_FORMAT_B16G16R16G16_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM_KHR" alias="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM_KHR" alias="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM"/>
        <enum extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_0_BIT_KHR" alias="VK_IMAGE_ASPECT_PLANE_0_BIT"/>
        <enum extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_1_BIT_KHR" alias="VK_IMAGE_ASPECT_PLANE_1_BIT"/>
        <enum extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_PLANE_2_BIT_KHR" alias="VK_IMAGE_ASPECT_PLANE_2_BIT"/>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_DISJOINT_BIT_KHR" alias="VK_IMAGE_CREATE_DISJOINT_BIT"/>
      </require>
    </extension>
    <extension name="VK_KHR_bind_memory2" number="158" type="device" promotedto="VK_VERSION_1_1">
      <require>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_ALIAS_BIT_KHR" alias="VK_IMAGE_CREATE_ALIAS_BIT"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_drm_format_modifier" number="159" type="device" depends="(((VK_KHR_bind_memory2+VK_KHR_get_physical_device_properties2+VK_KHR_sampler_ycbcr_conversion),VK_VERSION_1_1)+VK_KHR_image_format_list),VK_VERSION_1_2">
      <require>
        <enum bitpos="7" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT"/>
        <enum bitpos="8" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT"/>
        <enum bitpos="9" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT"/>
        <enum bitpos="10" extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_validation_cache" number="161" type="device"/>
    <extension name="VK_EXT_descriptor_indexing" number="162" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_maintenance3),VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_shader_viewport_index_layer" number="163" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_portability_subset" number="164" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_shading_rate_image" number="165" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_SHADING_RATE_OPTIMAL_NV" alias="VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_SHADING_RATE_IMAGE_READ_BIT_NV" alias="VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"/>
        <enum extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_SHADING_RATE_IMAGE_BIT_NV" alias="VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_SHADING_RATE_IMAGE_BIT_NV" alias="VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_ray_tracing" number="166" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_get_memory_requirements2),VK_VERSION_1_1">
      <require>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_NV" alias="VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
        <enum extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_RAY_TRACING_BIT_NV" alias="VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_NV" alias="VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_NV" alias="VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_representative_fragment_test" number="167" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance3" number="169" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_1"/>
    <extension name="VK_KHR_draw_indirect_count" number="170" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_filter_cubic" number="171" type="device"/>
    <extension name="VK_QCOM_render_pass_shader_resolve" number="172" type="device" promotedto="VK_EXT_custom_resolve"/>
    <extension name="VK_QCOM_cooperative_matrix_conversion" number="173" depends="VK_KHR_cooperative_matrix" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_elapsed_timer_query" number="174" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_EXT_global_priority" number="175" type="device" promotedto="VK_KHR_global_priority"/>
    <extension name="VK_KHR_shader_subgroup_extended_types" number="176" type="device" depends="VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_8bit_storage" number="178" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_storage_buffer_storage_class),VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_external_memory_host" number="179" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum bitpos="7" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT"/>
        <enum bitpos="8" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_AMD_buffer_marker" number="180" type="device"/>
    <extension name="VK_KHR_shader_atomic_int64" number="181" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_shader_clock" number="182" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_AMD_pipeline_compiler_control" number="184" type="device"/>
    <extension name="VK_EXT_calibrated_timestamps" number="185" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_calibrated_timestamps"/>
    <extension name="VK_AMD_shader_core_properties" number="186" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_KHR_video_decode_h265" number="188" type="device" depends="VK_KHR_video_decode_queue"/>
    <extension name="VK_KHR_global_priority" number="189" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_AMD_memory_overallocation_behavior" number="190" type="device"/>
    <extension name="VK_EXT_vertex_attribute_divisor" number="191" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_vertex_attribute_divisor"/>
    <extension name="VK_GGP_frame_token" number="192" type="device" depends="VK_KHR_swapchain+VK_GGP_stream_descriptor_surface"/>
    <extension name="VK_EXT_pipeline_creation_feedback" number="193" type="device" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_KHR_driver_properties" number="197" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_shader_float_controls" number="198" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_NV_shader_subgroup_partitioned" number="199" type="device" depends="VK_VERSION_1_1" promotedto="VK_EXT_shader_subgroup_partitioned"/>
    <extension name="VK_KHR_depth_stencil_resolve" number="200" type="device" depends="VK_KHR_create_renderpass2,VK_VERSION_1_2" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_KHR_swapchain_mutable_format" number="201" type="device" depends="VK_KHR_swapchain+(VK_KHR_maintenance2,VK_VERSION_1_1)+(VK_KHR_image_format_list,VK_VERSION_1_2)"/>
    <extension name="VK_NV_compute_shader_derivatives" number="202" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_compute_shader_derivatives"/>
    <extension name="VK_NV_mesh_shader" number="203" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_TASK_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_MESH_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_fragment_shader_barycentric" number="204" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_fragment_shader_barycentric"/>
    <extension name="VK_NV_shader_image_footprint" number="205" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_scissor_exclusive" number="206" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_device_diagnostic_checkpoints" type="device" number="207" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_KHR_timeline_semaphore" number="208" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_present_timing" number="209" type="device" depends="VK_KHR_swapchain+VK_KHR_present_id2+VK_KHR_get_surface_capabilities2+VK_KHR_calibrated_timestamps">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_INTEL_shader_integer_functions2" number="210" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS_2_FEATURES_INTEL"/>
      </require>
    </extension>
    <extension name="VK_INTEL_performance_query" number="211" type="device"/>
    <extension name="VK_KHR_vulkan_memory_model" number="212" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_pci_bus_info" number="213" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_AMD_display_native_hdr" number="214" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_get_surface_capabilities2+VK_KHR_swapchain"/>
    <extension name="VK_FUCHSIA_imagepipe_surface" number="215" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_shader_terminate_invocation" number="216" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_metal_surface" number="218" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_EXT_fragment_density_map" number="219" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT"/>
        <enum bitpos="14" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT"/>
        <enum bitpos="24" extends="VkAccessFlagBits" name="VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT"/>
        <enum bitpos="9" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT"/>
        <enum bitpos="23" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_scalar_block_layout" number="222" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_GOOGLE_hlsl_functionality1" number="224" type="device"/>
    <extension name="VK_GOOGLE_decorate_string" number="225" type="device"/>
    <extension name="VK_EXT_subgroup_size_control" number="226" type="device" depends="VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_KHR_fragment_shading_rate" number="227" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_create_renderpass2),VK_VERSION_1_2">
      <require>
        <enum offset="3" extends="VkImageLayout" extnumber="165" name="VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR"/>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR"/>
        <enum bitpos="23" extends="VkAccessFlagBits" name="VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"/>
        <enum bitpos="8" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
        <enum bitpos="22" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_AMD_shader_core_properties2" number="228" type="device" depends="VK_AMD_shader_core_properties"/>
    <extension name="VK_AMD_device_coherent_memory" number="230" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_constant_data" number="232" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_dynamic_rendering_local_read" number="233" type="device" depends="VK_KHR_dynamic_rendering,VK_VERSION_1_3" promotedto="VK_VERSION_1_4">
      <require>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ_KHR" alias="VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_abort" number="234" type="device" depends="VK_KHR_device_fault+VK_KHR_shader_constant_data">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_image_atomic_int64" number="235" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_quad_control" number="236" type="device" depends="((VK_VERSION_1_1+VK_KHR_vulkan_memory_model),VK_VERSION_1_2)+VK_KHR_shader_maximal_reconvergence">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_spirv_1_4" number="237" type="device" depends="VK_VERSION_1_1+VK_KHR_shader_float_controls" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_memory_budget" number="238" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_EXT_memory_priority" number="239" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_surface_protected_capabilities" number="240" type="instance" depends="VK_VERSION_1_1+VK_KHR_get_surface_capabilities2"/>
    <extension name="VK_NV_dedicated_allocation_image_aliasing" number="241" type="device" depends="(VK_KHR_dedicated_allocation+VK_KHR_get_physical_device_properties2),VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_separate_depth_stencil_layouts" number="242" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_create_renderpass2),VK_VERSION_1_2" promotedto="VK_VERSION_1_2">
      <require>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL"/>
      </require>
    </extension>
    <extension name="VK_EXT_buffer_device_address" number="245" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT"/>
        <enum extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT_EXT" alias="VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT"/>
        <enum extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_EXT" alias="VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT"/>
      </require>
    </extension>
    <extension name="VK_EXT_tooling_info" number="246" type="device" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_separate_stencil_usage" number="247" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_validation_features" number="248" type="instance"/>
    <extension name="VK_KHR_present_wait" number="249" type="device" depends="VK_KHR_swapchain+VK_KHR_present_id">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_cooperative_matrix" number="250" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_coverage_reduction_mode" number="251" depends="VK_NV_framebuffer_mixed_samples+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_fragment_shader_interlock" number="252" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_ycbcr_image_arrays" number="253" type="device" depends="VK_KHR_sampler_ycbcr_conversion,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_uniform_buffer_standard_layout" number="254" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_provoking_vertex" number="255" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_full_screen_exclusive" number="256" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_surface+VK_KHR_get_surface_capabilities2+VK_KHR_swapchain"/>
    <extension name="VK_EXT_headless_surface" number="257" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_buffer_device_address" number="258" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_device_group),VK_VERSION_1_1" promotedto="VK_VERSION_1_2">
      <require>
        <enum extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT_KHR" alias="VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT"/>
        <enum extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR" alias="VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT"/>
      </require>
    </extension>
    <extension name="VK_EXT_line_rasterization" number="260" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_line_rasterization"/>
    <extension name="VK_EXT_shader_atomic_float" number="261" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_host_query_reset" number="262" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_2"/>
    <extension name="VK_EXT_index_type_uint8" number="266" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_index_type_uint8"/>
    <extension name="VK_EXT_extended_dynamic_state" number="268" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_deferred_host_operations" number="269" type="device"/>
    <extension name="VK_KHR_pipeline_executable_properties" number="270" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_host_image_copy" number="271" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_copy_commands2+VK_KHR_format_feature_flags2),VK_VERSION_1_3" promotedto="VK_VERSION_1_4">
      <require>
        <enum extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_HOST_TRANSFER_BIT_EXT" alias="VK_IMAGE_USAGE_HOST_TRANSFER_BIT"/>
      </require>
    </extension>
    <extension name="VK_KHR_map_memory2" number="272" type="device" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_EXT_map_memory_placed" number="273" type="device" depends="VK_KHR_map_memory2,VK_VERSION_1_4">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_atomic_float2" number="274" type="device" depends="VK_EXT_shader_atomic_float">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_2_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_surface_maintenance1" number="275" type="instance" depends="VK_KHR_surface+VK_KHR_get_surface_capabilities2" promotedto="VK_KHR_surface_maintenance1"/>
    <extension name="VK_EXT_swapchain_maintenance1" number="276" type="device" depends="VK_KHR_swapchain+VK_EXT_surface_maintenance1+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)" promotedto="VK_KHR_swapchain_maintenance1"/>
    <extension name="VK_EXT_shader_demote_to_helper_invocation" number="277" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_NV_device_generated_commands" number="278" type="device" depends="(VK_VERSION_1_1+VK_KHR_buffer_device_address),VK_VERSION_1_2">
      <require>
        <enum offset="7" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_NV" alias="VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_NV" alias="VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_NV" alias="VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_inherited_viewport_scissor" number="279" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_integer_dot_product" number="281" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_texel_buffer_alignment" number="282" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_QCOM_render_pass_transform" number="283" type="device"/>
    <extension name="VK_EXT_depth_bias_control" number="284" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_device_memory_report" number="285" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_acquire_drm_display" number="286" type="instance" depends="VK_EXT_direct_mode_display"/>
    <extension name="VK_EXT_robustness2" number="287" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_robustness2"/>
    <extension name="VK_EXT_custom_border_color" number="288" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_texture_compression_astc_3d" number="289" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_3D_FEATURES_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="0" name="VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="1" name="VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="2" name="VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="3" name="VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="4" name="VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="5" name="VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="6" name="VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="7" name="VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="8" name="VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="9" name="VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="10" name="VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="11" name="VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="12" name="VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="13" name="VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="14" name="VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="15" name="VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="16" name="VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="17" name="VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="18" name="VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="19" name="VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="20" name="VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="21" name="VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="22" name="VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="23" name="VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="24" name="VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="25" name="VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="26" name="VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="27" name="VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="28" name="VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT"/>
        <enum extends="VkFormat" extnumber="289" offset="29" name="VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT"/>
      </require>
    </extension>
    <extension name="VK_GOOGLE_user_type" number="290" type="device"/>
    <extension name="VK_KHR_pipeline_library" number="291" type="device"/>
    <extension name="VK_NV_present_barrier" number="293" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_surface+VK_KHR_get_surface_capabilities2+VK_KHR_swapchain">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_non_semantic_info" number="294" type="device" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_KHR_present_id" number="295" type="device" depends="VK_KHR_swapchain+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_private_data" number="296" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_pipeline_creation_cache_control" number="298" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_KHR_video_encode_queue" number="300" type="device" depends="VK_KHR_video_queue+(VK_KHR_synchronization2,VK_VERSION_1_3)">
      <require>
        <enum bitpos="27" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"/>
        <enum bitpos="37" extends="VkAccessFlagBits2" name="VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR"/>
        <enum bitpos="38" extends="VkAccessFlagBits2" name="VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR"/>
        <enum bitpos="6" extends="VkQueueFlagBits" name="VK_QUEUE_VIDEO_ENCODE_BIT_KHR"/>
        <enum bitpos="15" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR"/>
        <enum bitpos="16" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR"/>
        <enum bitpos="13" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR"/>
        <enum bitpos="14" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR"/>
        <enum bitpos="15" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR"/>
        <enum offset="1" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR"/>
        <enum offset="2" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_device_diagnostics_config" number="301" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_QCOM_render_pass_store_ops" number="302" type="device"/>
    <extension name="VK_QCOM_queue_perf_hint" number="303" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_image_processing3" number="304" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_3_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_shader_multiple_wait_queues" number="305" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_split_barrier" number="306" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_cuda_kernel_launch" number="308" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_QCOM_tile_shading" number="310" type="device" depends="VK_QCOM_tile_properties">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM"/>
        <enum bitpos="51" extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM"/>
        <enum bitpos="52" extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM"/>
      </require>
    </extension>
    <extension name="VK_NV_low_latency" number="311" type="device"/>
    <extension name="VK_EXT_metal_objects" number="312" type="device"/>
    <extension name="VK_KHR_synchronization2" number="315" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL"/>
        <enum extends="VkImageLayout" name="VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL_KHR" alias="VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL"/>
        <enum extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_NONE_KHR" alias="VK_PIPELINE_STAGE_NONE"/>
        <enum extends="VkAccessFlagBits" name="VK_ACCESS_NONE_KHR" alias="VK_ACCESS_NONE"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_NONE_KHR" alias="VK_ACCESS_2_NONE"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT_KHR" alias="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_INDEX_READ_BIT_KHR" alias="VK_ACCESS_2_INDEX_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT_KHR" alias="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_UNIFORM_READ_BIT_KHR" alias="VK_ACCESS_2_UNIFORM_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_WRITE_BIT_KHR" alias="VK_ACCESS_2_SHADER_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT_KHR" alias="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT_KHR" alias="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_TRANSFER_READ_BIT_KHR" alias="VK_ACCESS_2_TRANSFER_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_TRANSFER_WRITE_BIT_KHR" alias="VK_ACCESS_2_TRANSFER_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_HOST_READ_BIT_KHR" alias="VK_ACCESS_2_HOST_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_HOST_WRITE_BIT_KHR" alias="VK_ACCESS_2_HOST_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_MEMORY_READ_BIT_KHR" alias="VK_ACCESS_2_MEMORY_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_MEMORY_WRITE_BIT_KHR" alias="VK_ACCESS_2_MEMORY_WRITE_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_STORAGE_READ_BIT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT_KHR" alias="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_NONE_KHR" alias="VK_PIPELINE_STAGE_2_NONE"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TRANSFER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_HOST_BIT_KHR" alias="VK_PIPELINE_STAGE_2_HOST_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COPY_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COPY_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_RESOLVE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_RESOLVE_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_BLIT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_BLIT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_CLEAR_BIT_KHR" alias="VK_PIPELINE_STAGE_2_CLEAR_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT"/>
        <type name="VkPipelineStageFlagBits2KHR"/>
        <type name="VkAccessFlagBits2KHR"/>
      </require>
      <require depends="VK_EXT_transform_feedback">
        <enum bitpos="24" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/>
        <enum bitpos="25" extends="VkAccessFlagBits2" name="VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT"/>
        <enum bitpos="26" extends="VkAccessFlagBits2" name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT"/>
        <enum bitpos="27" extends="VkAccessFlagBits2" name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT"/>
      </require>
      <require depends="VK_EXT_conditional_rendering">
        <enum bitpos="18" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT"/>
        <enum bitpos="20" extends="VkAccessFlagBits2" name="VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT"/>
      </require>
      <require depends="VK_NV_device_generated_commands">
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_NV" alias="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_NV" alias="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_NV" alias="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT"/>
      </require>
      <require depends="VK_EXT_device_generated_commands">
        <enum bitpos="17" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/>
        <enum bitpos="17" extends="VkAccessFlagBits2" name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT"/>
        <enum bitpos="18" extends="VkAccessFlagBits2" name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT"/>
      </require>
      <require depends="VK_KHR_fragment_shading_rate">
        <enum bitpos="22" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
        <enum bitpos="23" extends="VkAccessFlagBits2" name="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"/>
      </require>
      <require depends="VK_NV_shading_rate_image">
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV" alias="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADING_RATE_IMAGE_READ_BIT_NV" alias="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"/>
      </require>
      <require depends="VK_KHR_acceleration_structure">
        <enum bitpos="25" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
        <enum bitpos="21" extends="VkAccessFlagBits2" name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR"/>
        <enum bitpos="22" extends="VkAccessFlagBits2" name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"/>
      </require>
      <require depends="VK_KHR_ray_tracing_pipeline">
        <enum bitpos="21" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR"/>
      </require>
      <require depends="VK_NV_ray_tracing">
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_NV" alias="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_NV" alias="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR"/>
        <enum extends="VkAccessFlagBits2" name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_NV" alias="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"/>
      </require>
      <require depends="VK_EXT_fragment_density_map">
        <enum bitpos="23" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT"/>
        <enum bitpos="24" extends="VkAccessFlagBits2" name="VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT"/>
      </require>
      <require depends="VK_EXT_blend_operation_advanced">
        <enum bitpos="19" extends="VkAccessFlagBits2" name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT"/>
      </require>
      <require depends="VK_NV_mesh_shader">
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT"/>
      </require>
      <require depends="VK_EXT_mesh_shader">
        <enum bitpos="19" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT"/>
        <enum bitpos="20" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_descriptor_buffer" number="317" type="device" depends="((((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_buffer_device_address+VK_EXT_descriptor_indexing),VK_VERSION_1_2)+VK_KHR_synchronization2),VK_VERSION_1_3">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT"/>
        <enum bitpos="21" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT"/>
        <enum bitpos="22" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT"/>
        <enum bitpos="26" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT"/>
        <enum bitpos="5" extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT"/>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT" alias="VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT"/>
        <enum bitpos="41" extends="VkAccessFlagBits2" name="VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_device_address_commands" depends="((((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_buffer_device_address),VK_VERSION_1_2)+VK_KHR_synchronization2+VK_EXT_extended_dynamic_state),VK_VERSION_1_3" number="319" type="device">
      <require>
        <enum extends="VkStructureType" offset="0" name="VK_STRUCTURE_TYPE_DEVICE_MEMORY_COPY_KHR"/>
        <enum extends="VkStructureType" offset="1" name="VK_STRUCTURE_TYPE_COPY_DEVICE_MEMORY_INFO_KHR"/>
        <enum extends="VkStructureType" offset="2" name="VK_STRUCTURE_TYPE_DEVICE_MEMORY_IMAGE_COPY_KHR"/>
        <enum extends="VkStructureType" offset="3" name="VK_STRUCTURE_TYPE_COPY_DEVICE_MEMORY_IMAGE_INFO_KHR"/>
        <enum extends="VkStructureType" offset="4" name="VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIERS_INFO_KHR"/>
        <enum extends="VkStructureType" offset="5" name="VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIER_KHR"/>
        <enum extends="VkStructureType" offset="6" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR"/>
        <enum extends="VkStructureType" offset="7" name="VK_STRUCTURE_TYPE_BIND_INDEX_BUFFER_3_INFO_KHR"/>
        <enum extends="VkStructureType" offset="8" name="VK_STRUCTURE_TYPE_BIND_VERTEX_BUFFER_3_INFO_KHR"/>
        <enum extends="VkStructureType" offset="9" name="VK_STRUCTURE_TYPE_DRAW_INDIRECT_2_INFO_KHR"/>
        <enum extends="VkStructureType" offset="10" name="VK_STRUCTURE_TYPE_DRAW_INDIRECT_COUNT_2_INFO_KHR"/>
        <enum extends="VkStructureType" offset="11" name="VK_STRUCTURE_TYPE_DISPATCH_INDIRECT_2_INFO_KHR"/>
      </require>
      <require depends="VK_EXT_conditional_rendering">
        <enum extends="VkStructureType" offset="12" name="VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_2_EXT"/>
      </require>
      <require depends="VK_EXT_transform_feedback">
        <enum bitpos="4" extends="VkAddressCommandFlagBitsKHR" name="VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR"/>
        <enum bitpos="5" extends="VkAddressCommandFlagBitsKHR" name="VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR"/>
        <enum extends="VkStructureType" offset="13" name="VK_STRUCTURE_TYPE_BIND_TRANSFORM_FEEDBACK_BUFFER_2_INFO_EXT"/>
      </require>
      <require depends="VK_AMD_buffer_marker">
        <enum extends="VkStructureType" offset="14" name="VK_STRUCTURE_TYPE_MEMORY_MARKER_INFO_AMD"/>
      </require>
      <require depends="VK_KHR_acceleration_structure">
        <enum extends="VkStructureType" offset="15" name="VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_2_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_graphics_pipeline_library" number="321" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_pipeline_library">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_AMD_shader_early_and_late_fragment_tests" number="322" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD"/>
      </require>
    </extension>
    <extension name="VK_KHR_fragment_shader_barycentric" number="323" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="204" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_subgroup_uniform_control_flow" number="324" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_zero_initialize_workgroup_memory" number="326" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_NV_fragment_shading_rate_enums" number="327" type="device" depends="VK_KHR_fragment_shading_rate">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_ray_tracing_motion_blur" number="328" type="device" depends="VK_KHR_ray_tracing_pipeline">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_mesh_shader" number="329" type="device" depends="VK_KHR_spirv_1_4,VK_VERSION_1_2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT"/>
        <enum bitpos="19" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT"/>
        <enum bitpos="20" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_ycbcr_2plane_444_formats" number="331" type="device" depends="VK_KHR_sampler_ycbcr_conversion,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_2_PLANE_444_FORMATS_FEATURES_EXT"/>
        <enum extends="VkFormat" name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM_EXT" alias="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM"/>
        <enum extends="VkFormat" name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16_EXT" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16_EXT" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM_EXT" alias="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM"/>
      </require>
    </extension>
    <extension name="VK_EXT_fragment_density_map2" number="333" type="device" depends="VK_EXT_fragment_density_map">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_QCOM_rotated_copy_commands" number="334" type="device" depends="VK_KHR_copy_commands2,VK_VERSION_1_3"/>
    <extension name="VK_EXT_image_robustness" number="336" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_KHR_workgroup_memory_explicit_layout" number="337" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_copy_commands2" number="338" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_image_compression_control" number="339" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_attachment_feedback_loop_layout" number="340" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT"/>
        <enum bitpos="19" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT"/>
        <enum bitpos="3" extends="VkDependencyFlagBits" name="VK_DEPENDENCY_FEEDBACK_LOOP_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_4444_formats" number="341" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_4444_FORMATS_FEATURES_EXT"/>
        <enum extends="VkFormat" name="VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT" alias="VK_FORMAT_A4R4G4B4_UNORM_PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_A4B4G4R4_UNORM_PACK16_EXT" alias="VK_FORMAT_A4B4G4R4_UNORM_PACK16"/>
      </require>
    </extension>
    <extension name="VK_EXT_device_fault" number="342" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_device_fault">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FAULT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_ARM_rasterization_order_attachment_access" number="343" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_EXT_rasterization_order_attachment_access"/>
    <extension name="VK_EXT_rgba10x6_formats" number="345" type="device" depends="VK_KHR_sampler_ycbcr_conversion,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_acquire_winrt_display" number="346" type="device" depends="VK_EXT_direct_mode_display"/>
    <extension name="VK_EXT_directfb_surface" number="347" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_VALVE_mutable_descriptor_type" number="352" type="device" depends="VK_KHR_maintenance3" promotedto="VK_EXT_mutable_descriptor_type"/>
    <extension name="VK_EXT_vertex_input_dynamic_state" number="353" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_physical_device_drm" number="354" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_EXT_device_address_binding_report" number="355" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_EXT_debug_utils">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_depth_clip_control" number="356" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_primitive_topology_list_restart" number="357" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_format_feature_flags2" number="361" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3"/>
    <extension name="VK_EXT_present_mode_fifo_latest_ready" number="362" type="device" depends="VK_KHR_swapchain" promotedto="VK_KHR_present_mode_fifo_latest_ready"/>
    <extension name="VK_FUCHSIA_external_memory" number="365" type="device" depends="(VK_KHR_external_memory_capabilities+VK_KHR_external_memory),VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA"/>
        <enum bitpos="11" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA"/>
      </require>
    </extension>
    <extension name="VK_FUCHSIA_external_semaphore" number="366" type="device" depends="VK_KHR_external_semaphore_capabilities+VK_KHR_external_semaphore">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA"/>
      </require>
    </extension>
    <extension name="VK_FUCHSIA_buffer_collection" number="367" type="device" depends="VK_FUCHSIA_external_memory+(VK_KHR_sampler_ycbcr_conversion,VK_VERSION_1_1)"/>
    <extension name="VK_HUAWEI_subpass_shading" number="370" type="device" depends="((VK_KHR_create_renderpass2,VK_VERSION_1_2)+VK_KHR_synchronization2),VK_VERSION_1_3">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI"/>
        <enum bitpos="39" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/>
        <enum extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_SUBPASS_SHADING_BIT_HUAWEI" alias="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/>
      </require>
    </extension>
    <extension name="VK_HUAWEI_invocation_mask" number="371" type="device" depends="VK_KHR_ray_tracing_pipeline+(VK_KHR_synchronization2,VK_VERSION_1_3)">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI"/>
        <enum bitpos="39" extends="VkAccessFlagBits2" name="VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI"/>
        <enum bitpos="18" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI"/>
        <enum bitpos="40" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI"/>
      </require>
    </extension>
    <extension name="VK_NV_external_memory_rdma" number="372" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_REMOTE_ADDRESS_INFO_NV"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV"/>
        <enum bitpos="12" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_RDMA_ADDRESS_BIT_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_pipeline_properties" number="373" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_frame_boundary" number="376" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_FRAME_BOUNDARY_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_multisampled_render_to_single_sampled" number="377" type="device" depends="(VK_KHR_create_renderpass2+VK_KHR_depth_stencil_resolve),VK_VERSION_1_2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT"/>
        <enum bitpos="18" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_extended_dynamic_state2" number="378" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_2_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_QNX_screen_surface" number="379" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_EXT_color_write_enable" number="382" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_primitives_generated_query" number="383" type="device" depends="VK_EXT_transform_feedback">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_ray_tracing_maintenance1" number="387" type="device" depends="VK_KHR_acceleration_structure">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE_1_FEATURES_KHR"/>
      </require>
      <require depends="VK_KHR_synchronization2,VK_VERSION_1_3">
        <enum bitpos="28" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"/>
      </require>
      <require depends="(VK_KHR_synchronization2,VK_VERSION_1_3)+VK_KHR_ray_tracing_pipeline">
        <enum bitpos="40" extends="VkAccessFlagBits2" name="VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_untyped_pointers" number="388" type="device" depends="VK_KHR_get_physical_device_properties2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_global_priority_query" number="389" type="device" depends="VK_EXT_global_priority+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)" promotedto="VK_KHR_global_priority"/>
    <extension name="VK_VALVE_video_encode_rgb_conversion" number="391" type="device" depends="VK_KHR_video_encode_queue+(VK_KHR_sampler_ycbcr_conversion,VK_VERSION_1_1)">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_view_min_lod" number="392" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_multi_draw" number="393" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_2d_view_of_3d" number="394" depends="(VK_KHR_maintenance1+VK_KHR_get_physical_device_properties2),VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT"/>
        <enum bitpos="17" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_portability_enumeration" number="395" type="instance"/>
    <extension name="VK_EXT_shader_tile_image" number="396" type="device" depends="VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_opacity_micromap" number="397" type="device" depends="VK_KHR_acceleration_structure+(VK_KHR_synchronization2,VK_VERSION_1_3)" promotedto="VK_KHR_opacity_micromap">
      <require>
        <enum offset="5" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT"/>
        <enum bitpos="30" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT"/>
        <enum bitpos="44" extends="VkAccessFlagBits2" name="VK_ACCESS_2_MICROMAP_READ_BIT_EXT"/>
        <enum bitpos="45" extends="VkAccessFlagBits2" name="VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT"/>
        <enum bitpos="23" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT"/>
        <enum bitpos="24" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_MICROMAP_STORAGE_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_displacement_micromap" number="398" type="device" depends="VK_EXT_opacity_micromap">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_load_store_op_none" number="401" type="device" promotedto="VK_KHR_load_store_op_none"/>
    <extension name="VK_HUAWEI_cluster_culling_shader" number="405" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI"/>
        <enum bitpos="41" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
      </require>
    </extension>
    <extension name="VK_EXT_border_color_swizzle" number="412" type="device" depends="VK_EXT_custom_border_color">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_pageable_device_local_memory" number="413" type="device" depends="VK_EXT_memory_priority">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance4" number="414" type="device" depends="VK_VERSION_1_1" promotedto="VK_VERSION_1_3">
      <require>
        <enum extends="VkImageAspectFlagBits" name="VK_IMAGE_ASPECT_NONE_KHR" alias="VK_IMAGE_ASPECT_NONE"/>
      </require>
    </extension>
    <extension name="VK_ARM_shader_core_properties" number="416" type="device" depends="VK_VERSION_1_1"/>
    <extension name="VK_KHR_shader_subgroup_rotate" number="417" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_ARM_scheduling_controls" number="418" type="device" depends="VK_ARM_shader_core_builtins">
      <require>
        <enum extends="VkStructureType" offset="1" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_sliced_view_of_3d" number="419" depends="(VK_KHR_maintenance1+VK_KHR_get_physical_device_properties2),VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF_3D_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_VALVE_descriptor_set_host_mapping" number="421" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE"/>
      </require>
    </extension>
    <extension name="VK_EXT_depth_clamp_zero_one" number="422" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_depth_clamp_zero_one"/>
    <extension name="VK_EXT_non_seamless_cube_map" number="423" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_ARM_render_pass_striped" number="425" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_synchronization2),VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM"/>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_RENDER_PASS_STRIPE_SUBMIT_INFO_ARM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_fragment_density_map_offset" number="426" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_EXT_fragment_density_map" promotedto="VK_EXT_fragment_density_map_offset">
      <require>
        <enum extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_QCOM" alias="VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_copy_memory_indirect" number="427" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_buffer_device_address),VK_VERSION_1_2" promotedto="VK_KHR_copy_memory_indirect">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_memory_decompression" number="428" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_buffer_device_address),VK_VERSION_1_2" promotedto="VK_EXT_memory_decompression"/>
    <extension name="VK_NV_device_generated_commands_compute" number="429" type="device" depends="VK_NV_device_generated_commands">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_ray_tracing_linear_swept_spheres" number="430" type="device" depends="VK_KHR_ray_tracing_pipeline">
      <require>
        <enum offset="8" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_linear_color_attachment" number="431" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_GOOGLE_surfaceless_query" number="434" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_shader_maximal_reconvergence" number="435" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_compression_control_swapchain" number="438" type="device" depends="VK_EXT_image_compression_control+VK_KHR_swapchain">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_QCOM_image_processing" number="441" type="device" depends="VK_KHR_format_feature_flags2,VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM"/>
        <enum bitpos="20" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM"/>
        <enum bitpos="21" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM"/>
      </require>
    </extension>
    <extension name="VK_EXT_nested_command_buffer" number="452" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_OHOS_external_memory" number="453" type="device" depends="((VK_KHR_sampler_ycbcr_conversion+VK_KHR_external_memory+VK_KHR_dedicated_allocation),VK_VERSION_1_1)+VK_EXT_queue_family_foreign">
      <require>
        <enum bitpos="15" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_OH_NATIVE_BUFFER_BIT_OHOS"/>
      </require>
    </extension>
    <extension name="VK_EXT_external_memory_acquire_unmodified" number="454" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_extended_dynamic_state3" number="456" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_subpass_merge_feedback" number="459" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_LUNARG_direct_driver_loading" number="460" type="instance"/>
    <extension name="VK_ARM_tensors" number="461" type="device" depends="VK_VERSION_1_3">
      <require>
        <enum offset="8" extends="VkStructureType" name="VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM"/>
        <enum offset="9" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TENSOR_FEATURES_ARM"/>
        <enum offset="13" extends="VkStructureType" name="VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM"/>
        <enum bitpos="23" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM"/>
        <enum offset="0" extends="VkFormat" name="VK_FORMAT_R8_BOOL_ARM"/>
      </require>
      <require depends="VK_EXT_descriptor_buffer">
        <enum offset="18" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM"/>
      </require>
      <require depends="VK_EXT_frame_boundary">
        <enum offset="23" extends="VkStructureType" name="VK_STRUCTURE_TYPE_FRAME_BOUNDARY_TENSORS_ARM"/>
      </require>
      <require depends="VK_KHR_shader_bfloat16">
        <enum offset="1" extends="VkFormat" name="VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM"/>
      </require>
      <require depends="VK_EXT_shader_float8">
        <enum offset="2" extends="VkFormat" name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM"/>
        <enum offset="3" extends="VkFormat" name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_module_identifier" number="463" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_EXT_pipeline_creation_cache_control),VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_rasterization_order_attachment_access" number="464" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="343" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_optical_flow" number="465" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_format_feature_flags2+VK_KHR_synchronization2),VK_VERSION_1_3" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV"/>
        <enum offset="0" extends="VkFormat" name="VK_FORMAT_R16G16_SFIXED5_NV"/>
        <enum extends="VkFormat" name="VK_FORMAT_R16G16_S10_5_NV" alias="VK_FORMAT_R16G16_SFIXED5_NV"/>
        <enum bitpos="8" extends="VkQueueFlagBits" name="VK_QUEUE_OPTICAL_FLOW_BIT_NV"/>
        <enum bitpos="29" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"/>
        <enum bitpos="42" extends="VkAccessFlagBits2" name="VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV"/>
        <enum bitpos="43" extends="VkAccessFlagBits2" name="VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_legacy_dithering" number="466" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_pipeline_protected_access" number="467" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_ANDROID_external_format_resolve" number="469" type="device" depends="VK_ANDROID_external_memory_android_hardware_buffer">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance5" number="471" type="device" depends="(VK_VERSION_1_1+VK_KHR_dynamic_rendering),VK_VERSION_1_3" promotedto="VK_VERSION_1_4">
      <require>
        <enum extends="VkFormat" name="VK_FORMAT_A1B5G5R5_UNORM_PACK16_KHR" alias="VK_FORMAT_A1B5G5R5_UNORM_PACK16"/>
        <enum extends="VkFormat" name="VK_FORMAT_A8_UNORM_KHR" alias="VK_FORMAT_A8_UNORM"/>
      </require>
    </extension>
    <extension name="VK_AMD_anti_lag" number="477" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD"/>
      </require>
    </extension>
    <extension name="VK_AMDX_dense_geometry_format" number="479" type="device" depends="VK_KHR_acceleration_structure+(VK_VERSION_1_4,VK_KHR_extended_flags,VK_KHR_maintenance5)">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX"/>
      </require>
    </extension>
    <extension name="VK_KHR_present_id2" number="480" type="device" depends="VK_KHR_get_surface_capabilities2+VK_KHR_surface+VK_KHR_swapchain">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_ID_2_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_present_wait2" number="481" type="device" depends="VK_KHR_get_surface_capabilities2+VK_KHR_surface+VK_KHR_swapchain+VK_KHR_present_id2">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_WAIT_2_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_ray_tracing_position_fetch" number="482" type="device" depends="VK_KHR_acceleration_structure">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_object" number="483" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_dynamic_rendering),VK_VERSION_1_3" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_pipeline_binary" number="484" depends="VK_VERSION_1_4,VK_KHR_extended_flags,VK_KHR_maintenance5" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_QCOM_tile_properties" number="485" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_SEC_amigo_profiling" number="486" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_AMIGO_PROFILING_SUBMIT_INFO_SEC"/>
      </require>
    </extension>
    <extension name="VK_KHR_surface_maintenance1" number="487" type="instance" depends="VK_KHR_surface+VK_KHR_get_surface_capabilities2"/>
    <extension name="VK_KHR_swapchain_maintenance1" number="488" type="device" depends="VK_KHR_swapchain+VK_KHR_surface_maintenance1+(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="276" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE_1_FEATURES_KHR"/>
        <enum offset="5" extends="VkStructureType" extnumber="276" name="VK_STRUCTURE_TYPE_RELEASE_SWAPCHAIN_IMAGES_INFO_KHR"/>
      </require>
    </extension>
    <extension name="VK_QCOM_multiview_per_view_viewports" number="489" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_NV_ray_tracing_invocation_reorder" number="491" type="device" depends="VK_KHR_ray_tracing_pipeline" promotedto="VK_EXT_ray_tracing_invocation_reorder">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_cooperative_vector" number="492" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV"/>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV"/>
        <enum bitpos="44" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_extended_sparse_address_space" number="493" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_mutable_descriptor_type" number="495" type="device" depends="VK_KHR_maintenance3,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="352" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_legacy_vertex_attributes" number="496" type="device" depends="VK_EXT_vertex_input_dynamic_state">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_layer_settings" number="497" type="instance"/>
    <extension name="VK_ARM_shader_core_builtins" number="498" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_pipeline_library_group_handles" number="499" type="device" depends="VK_KHR_ray_tracing_pipeline+VK_KHR_pipeline_library" promotedto="VK_KHR_pipeline_library_group_handles"/>
    <extension name="VK_EXT_dynamic_rendering_unused_attachments" number="500" type="device" depends="((VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_dynamic_rendering),VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_internally_synchronized_queues" number="505" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_low_latency2" number="506" depends="(VK_VERSION_1_2,VK_KHR_timeline_semaphore)+(VK_KHR_present_id,VK_KHR_present_id2)" type="device">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_LATENCY_SLEEP_INFO_NV"/>
        <enum offset="5" extends="VkStructureType" name="VK_STRUCTURE_TYPE_LATENCY_SUBMISSION_PRESENT_ID_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_cooperative_matrix" number="507" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_ARM_data_graph" number="508" type="device" depends="VK_VERSION_1_3+(VK_KHR_extended_flags,VK_KHR_maintenance5)+VK_KHR_deferred_host_operations">
      <require>
        <enum offset="6" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM"/>
        <enum bitpos="10" extends="VkQueueFlagBits" name="VK_QUEUE_DATA_GRAPH_BIT_ARM"/>
        <enum bitpos="42" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"/>
        <enum bitpos="47" extends="VkAccessFlagBits2" name="VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM"/>
        <enum bitpos="48" extends="VkAccessFlagBits2" name="VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM"/>
      </require>
    </extension>
    <extension name="VK_ARM_data_graph_instruction_set_tosa" number="509" type="device" depends="VK_ARM_data_graph"/>
    <extension name="VK_QCOM_multiview_per_view_render_areas" number="511" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_KHR_compute_shader_derivatives" number="512" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="202" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_decode_av1" number="513" depends="VK_KHR_video_decode_queue" type="device"/>
    <extension name="VK_KHR_video_encode_av1" number="514" depends="VK_KHR_video_encode_queue" type="device">
      <require>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_decode_vp9" number="515" depends="VK_KHR_video_decode_queue" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_maintenance1" number="516" type="device" depends="VK_KHR_video_queue">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_MAINTENANCE_1_FEATURES_KHR"/>
        <enum bitpos="20" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR"/>
        <enum bitpos="6" extends="VkBufferCreateFlagBits" name="VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_per_stage_descriptor_set" number="517" depends="VK_KHR_maintenance6,VK_VERSION_1_4" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_QCOM_image_processing2" number="519" type="device" depends="VK_QCOM_image_processing">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_PROCESSING_2_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_filter_cubic_weights" number="520" type="device" depends="VK_EXT_filter_cubic">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_ycbcr_degamma" number="521" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_QCOM_filter_cubic_clamp" number="522" type="device" depends="(VK_EXT_filter_cubic)+(VK_VERSION_1_2,VK_EXT_sampler_filter_minmax)">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_EXT_attachment_feedback_loop_dynamic_state" number="525" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_EXT_attachment_feedback_loop_layout">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_vertex_attribute_divisor" number="526" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_load_store_op_none" number="527" type="device" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_unified_image_layouts" number="528" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_float_controls2" number="529" type="device" depends="VK_VERSION_1_1+VK_KHR_shader_float_controls" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_QNX_external_memory_screen_buffer" number="530" type="device" depends="((VK_KHR_sampler_ycbcr_conversion+VK_KHR_external_memory+VK_KHR_dedicated_allocation),VK_VERSION_1_1)+VK_EXT_queue_family_foreign">
      <require>
        <enum bitpos="14" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX"/>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX"/>
      </require>
    </extension>
    <extension name="VK_MSFT_layered_driver" number="531" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_KHR_index_type_uint8" number="534" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_line_rasterization" number="535" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_calibrated_timestamps" number="544" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_KHR_shader_expect_assume" number="545" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_KHR_maintenance6" number="546" type="device" depends="VK_VERSION_1_1" promotedto="VK_VERSION_1_4"/>
    <extension name="VK_NV_descriptor_pool_overallocation" number="547" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_QCOM_tile_memory_heap" number="548" type="device" depends="(VK_KHR_get_memory_requirements2+VK_KHR_get_physical_device_properties2),VK_VERSION_1_1">
      <require>
        <enum bitpos="27" extends="VkBufferUsageFlagBits" name="VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM"/>
        <enum bitpos="27" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM"/>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_KHR_copy_memory_indirect" number="550" type="device" depends="(VK_KHR_get_physical_device_properties2+VK_KHR_buffer_device_address),VK_VERSION_1_2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_COPY_MEMORY_INDIRECT_INFO_KHR"/>
        <enum offset="3" extends="VkStructureType" name="VK_STRUCTURE_TYPE_COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR"/>
        <enum bitpos="46" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_memory_decompression" number="551" type="device" depends="VK_KHR_get_physical_device_properties2+VK_KHR_buffer_device_address">
      <require>
        <enum offset="0" extnumber="428" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_DECOMPRESS_MEMORY_INFO_EXT"/>
        <enum bitpos="45" extends="VkPipelineStageFlagBits2" name="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"/>
        <enum bitpos="55" extends="VkAccessFlagBits2" name="VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT"/>
        <enum bitpos="56" extends="VkAccessFlagBits2" name="VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_display_stereo" number="552" type="instance" depends="VK_KHR_display+VK_KHR_get_display_properties2"/>
    <extension name="VK_KHR_video_encode_intra_refresh" number="553" type="device" depends="VK_KHR_video_encode_queue">
      <require>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_encode_quantization_map" number="554" type="device" depends="VK_KHR_video_encode_queue+(VK_KHR_format_feature_flags2,VK_VERSION_1_3)">
      <require>
        <enum offset="9" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR"/>
        <enum bitpos="25" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR"/>
        <enum bitpos="26" extends="VkImageUsageFlagBits" name="VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_raw_access_chains" number="556" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_external_compute_queue" number="557" type="device"/>
    <extension name="VK_KHR_shader_relaxed_extended_instruction" number="559" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_command_buffer_inheritance" number="560" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance7" number="563" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_shader_atomic_float16_vector" number="564" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_replicated_composites" number="565" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_ARM_tensor_controls" number="566" type="device" depends="VK_ARM_tensors"/>
    <extension name="VK_EXT_shader_float8" number="568" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_ray_tracing_validation" number="569" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_cluster_acceleration_structure" number="570" type="device" depends="VK_KHR_acceleration_structure">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_partitioned_acceleration_structure" number="571" type="device" depends="VK_KHR_acceleration_structure">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_device_generated_commands" number="573" type="device" depends="((VK_KHR_buffer_device_address,VK_VERSION_1_2)+(VK_KHR_extended_flags,VK_KHR_maintenance5)),VK_VERSION_1_3">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT"/>
        <enum bitpos="17" extends="VkPipelineStageFlagBits" name="VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT"/>
        <enum bitpos="17" extends="VkAccessFlagBits" name="VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT"/>
        <enum bitpos="18" extends="VkAccessFlagBits" name="VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_device_fault" number="574" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FAULT_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance8" number="575" type="device" depends="VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_8_FEATURES_KHR"/>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_BARRIER_ACCESS_FLAGS_3_KHR"/>
        <enum bitpos="5" extends="VkDependencyFlagBits" name="VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_MESA_image_alignment_control" number="576" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA"/>
      </require>
    </extension>
    <extension name="VK_KHR_shader_fma" number="580" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_push_constant_bank" number="581" type="device">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_ray_tracing_invocation_reorder" number="582" type="device" depends="VK_KHR_ray_tracing_pipeline">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_depth_clamp_control" number="583" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance9" number="585" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR"/>
        <enum bitpos="6" extends="VkDependencyFlagBits" name="VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_maintenance2" number="587" type="device" depends="VK_KHR_video_queue">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_MAINTENANCE_2_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_OHOS_surface" number="588" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_HUAWEI_hdr_vivid" number="591" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_KHR_swapchain+VK_EXT_hdr_metadata">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI"/>
      </require>
    </extension>
    <extension name="VK_NV_cooperative_matrix2" number="594" type="device" depends="VK_KHR_cooperative_matrix">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_ARM_pipeline_opacity_micromap" number="597" type="device" depends="VK_EXT_opacity_micromap">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_KHR_video_encode_feedback2" number="599" type="device" depends="VK_KHR_video_encode_queue">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_IMG_filter_linear_2d" number="601" type="device" depends="VK_KHR_format_feature_flags2,VK_VERSION_1_3"/>
    <extension name="VK_EXT_external_memory_metal" number="603" type="device" depends="VK_KHR_external_memory,VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_MEMORY_GET_METAL_HANDLE_INFO_EXT"/>
        <enum bitpos="16" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT"/>
        <enum bitpos="17" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT"/>
        <enum bitpos="18" extends="VkExternalMemoryHandleTypeFlagBits" name="VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_depth_clamp_zero_one" number="605" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="422" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_ARM_performance_counters_by_region" number="606" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_ARM_shader_instrumentation" number="608" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_vertex_attribute_robustness" number="609" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" promotedto="VK_KHR_maintenance9">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_ARM_format_pack" number="610" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM"/>
        <enum offset="0" extends="VkFormat" name="VK_FORMAT_R10X6_UINT_PACK16_ARM"/>
        <enum offset="1" extends="VkFormat" name="VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM"/>
        <enum offset="2" extends="VkFormat" name="VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM"/>
        <enum offset="3" extends="VkFormat" name="VK_FORMAT_R12X4_UINT_PACK16_ARM"/>
        <enum offset="4" extends="VkFormat" name="VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM"/>
        <enum offset="5" extends="VkFormat" name="VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM"/>
        <enum offset="6" extends="VkFormat" name="VK_FORMAT_R14X2_UINT_PACK16_ARM"/>
        <enum offset="7" extends="VkFormat" name="VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM"/>
        <enum offset="8" extends="VkFormat" name="VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM"/>
        <enum offset="9" extends="VkFormat" name="VK_FORMAT_R14X2_UNORM_PACK16_ARM"/>
        <enum offset="10" extends="VkFormat" name="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM"/>
        <enum offset="11" extends="VkFormat" name="VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM"/>
        <enum offset="12" extends="VkFormat" name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM"/>
        <enum offset="13" extends="VkFormat" name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM"/>
      </require>
    </extension>
    <extension name="VK_VALVE_fragment_density_map_layered" number="612" type="device" depends="(VK_VERSION_1_4,VK_KHR_extended_flags,VK_KHR_maintenance5)+VK_EXT_fragment_density_map">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE"/>
      </require>
    </extension>
    <extension name="VK_KHR_robustness2" number="613" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="287" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_NV_present_metering" number="614" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_EXT_multisampled_render_to_swapchain" number="617" type="device" depends="VK_KHR_swapchain+VK_EXT_multisampled_render_to_single_sampled">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_fragment_density_map_offset" number="620" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+VK_EXT_fragment_density_map+(VK_KHR_create_renderpass2,VK_VERSION_1_2)+(VK_VERSION_1_3,VK_KHR_dynamic_rendering)">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="426" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT"/>
        <enum bitpos="15" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_zero_initialize_device_memory" number="621" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT"/>
        <enum offset="0" extends="VkImageLayout" name="VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT"/>
      </require>
    </extension>
    <extension name="VK_KHR_present_mode_fifo_latest_ready" number="622" type="device" depends="VK_KHR_swapchain">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="362" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_opacity_micromap" number="624" type="device" depends="VK_KHR_acceleration_structure+VK_KHR_device_address_commands">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_64bit_indexing" number="628" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_64_BIT_INDEXING_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_custom_resolve" number="629" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_QCOM_data_graph_model" number="630" type="device" depends="VK_ARM_data_graph">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance10" number="631" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_10_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_ARM_data_graph_optical_flow" number="632" type="device" depends="VK_ARM_data_graph">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_long_vector" number="636" type="device" depends="VK_VERSION_1_2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_SEC_pipeline_cache_incremental_mode" number="638" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_uniform_buffer_unsized_array" number="643" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_compute_occupancy_priority" number="646" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_KHR_pipeline_library_group_handles" number="651" type="device" depends="VK_KHR_ray_tracing_pipeline+VK_KHR_pipeline_library">
      <require>
        <enum offset="0" extends="VkStructureType" extnumber="499" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_KHR_maintenance11" number="658" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_11_FEATURES_KHR"/>
        <enum bitpos="22" extends="VkImageCreateFlagBits" name="VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_cooperative_matrix_maintenance1" number="660" type="device" depends="VK_KHR_cooperative_matrix">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE_1_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_subgroup_partitioned" number="663" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_SEC_ubm_surface" number="665" type="instance" depends="VK_KHR_surface"/>
    <extension name="VK_KHR_extended_flags" number="669" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="4" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR"/>
      </require>
    </extension>
    <extension name="VK_EXT_shader_ocp_microscaling_types" number="673" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_VALVE_shader_mixed_float_dot_product" number="674" type="device" depends="(VK_KHR_get_physical_device_properties2,VK_VERSION_1_1)+(VK_KHR_shader_float16_int8,VK_VERSION_1_2)">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE"/>
      </require>
    </extension>
    <extension name="VK_SEC_throttle_hint" number="675" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC"/>
        <enum offset="1" extends="VkStructureType" name="VK_STRUCTURE_TYPE_THROTTLE_HINT_SUBMIT_INFO_SEC"/>
      </require>
    </extension>
    <extension name="VK_ARM_data_graph_neural_accelerator_statistics" number="677" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="2" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM"/>
      </require>
    </extension>
    <extension name="VK_EXT_primitive_restart_index" number="679" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_EXT_image_tiling_control" number="688" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT"/>
      </require>
    </extension>
    <extension name="VK_NV_cooperative_matrix_decode_vector" number="690" type="device" depends="VK_NV_cooperative_matrix2">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_NV_private_data_base_handle" number="708" type="device" depends="VK_VERSION_1_3,VK_EXT_private_data">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV"/>
      </require>
    </extension>
    <extension name="VK_INTEL_device_info" number="709" type="device" depends="VK_KHR_get_physical_device_properties2,VK_VERSION_1_1"/>
    <extension name="VK_VALVE_buffer_device_address_allocation_alignment" depends="VK_KHR_buffer_device_address,VK_VERSION_1_2" number="710" type="device">
      <require>
        <enum offset="0" extends="VkStructureType" name="VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE"/>
      </require>
    </extension>
  </extensions>
  <formats>
    <format name="VK_FORMAT_R4G4_UNORM_PACK8" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="4" numericFormat="UNORM"/>
      <component name="G" bits="4" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R4G4B4A4_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="4" numericFormat="UNORM"/>
      <component name="G" bits="4" numericFormat="UNORM"/>
      <component name="B" bits="4" numericFormat="UNORM"/>
      <component name="A" bits="4" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B4G4R4A4_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="B" bits="4" numericFormat="UNORM"/>
      <component name="G" bits="4" numericFormat="UNORM"/>
      <component name="R" bits="4" numericFormat="UNORM"/>
      <component name="A" bits="4" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R5G6B5_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="6" numericFormat="UNORM"/>
      <component name="B" bits="5" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B5G6R5_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="B" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="6" numericFormat="UNORM"/>
      <component name="R" bits="5" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R5G5B5A1_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="5" numericFormat="UNORM"/>
      <component name="B" bits="5" numericFormat="UNORM"/>
      <component name="A" bits="1" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B5G5R5A1_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="B" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="5" numericFormat="UNORM"/>
      <component name="R" bits="5" numericFormat="UNORM"/>
      <component name="A" bits="1" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A1R5G5B5_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="A" bits="1" numericFormat="UNORM"/>
      <component name="R" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="5" numericFormat="UNORM"/>
      <component name="B" bits="5" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A1B5G5R5_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="A" bits="1" numericFormat="UNORM"/>
      <component name="B" bits="5" numericFormat="UNORM"/>
      <component name="G" bits="5" numericFormat="UNORM"/>
      <component name="R" bits="5" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A8_UNORM" class="8-bit alpha" blockSize="1" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R8_UNORM" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R8_SNORM" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R8_USCALED" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R8_SSCALED" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R8_UINT" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R8_SINT" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R8_SRGB" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_R8G8_UNORM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8_SNORM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8_USCALED" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8_SSCALED" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8_UINT" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R8G8_SINT" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R8G8_SRGB" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_UNORM" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_SNORM" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
      <component name="B" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_USCALED" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
      <component name="B" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_SSCALED" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
      <component name="B" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_UINT" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
      <component name="B" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_SINT" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
      <component name="B" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R8G8B8_SRGB" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
      <component name="B" bits="8" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_UNORM" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_SNORM" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
      <component name="R" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_USCALED" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
      <component name="R" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_SSCALED" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
      <component name="R" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_UINT" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
      <component name="R" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_SINT" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
      <component name="R" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_B8G8R8_SRGB" class="24-bit" blockSize="3" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
      <component name="R" bits="8" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_UNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_SNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
      <component name="B" bits="8" numericFormat="SNORM"/>
      <component name="A" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_USCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
      <component name="B" bits="8" numericFormat="USCALED"/>
      <component name="A" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_SSCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
      <component name="B" bits="8" numericFormat="SSCALED"/>
      <component name="A" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_UINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
      <component name="B" bits="8" numericFormat="UINT"/>
      <component name="A" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_SINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
      <component name="B" bits="8" numericFormat="SINT"/>
      <component name="A" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R8G8B8A8_SRGB" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
      <component name="B" bits="8" numericFormat="SRGB"/>
      <component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_UNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_SNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
      <component name="R" bits="8" numericFormat="SNORM"/>
      <component name="A" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_USCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
      <component name="R" bits="8" numericFormat="USCALED"/>
      <component name="A" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_SSCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
      <component name="R" bits="8" numericFormat="SSCALED"/>
      <component name="A" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_UINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
      <component name="R" bits="8" numericFormat="UINT"/>
      <component name="A" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_SINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
      <component name="R" bits="8" numericFormat="SINT"/>
      <component name="A" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_B8G8R8A8_SRGB" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
      <component name="R" bits="8" numericFormat="SRGB"/>
      <component name="A" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_UNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_SNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="SNORM"/>
      <component name="B" bits="8" numericFormat="SNORM"/>
      <component name="G" bits="8" numericFormat="SNORM"/>
      <component name="R" bits="8" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_USCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="USCALED"/>
      <component name="B" bits="8" numericFormat="USCALED"/>
      <component name="G" bits="8" numericFormat="USCALED"/>
      <component name="R" bits="8" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_SSCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="SSCALED"/>
      <component name="B" bits="8" numericFormat="SSCALED"/>
      <component name="G" bits="8" numericFormat="SSCALED"/>
      <component name="R" bits="8" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_UINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="UINT"/>
      <component name="B" bits="8" numericFormat="UINT"/>
      <component name="G" bits="8" numericFormat="UINT"/>
      <component name="R" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_SINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="SINT"/>
      <component name="B" bits="8" numericFormat="SINT"/>
      <component name="G" bits="8" numericFormat="SINT"/>
      <component name="R" bits="8" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_A8B8G8R8_SRGB_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="SRGB"/>
      <component name="G" bits="8" numericFormat="SRGB"/>
      <component name="R" bits="8" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_UNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_SNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SNORM"/>
      <component name="R" bits="10" numericFormat="SNORM"/>
      <component name="G" bits="10" numericFormat="SNORM"/>
      <component name="B" bits="10" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_USCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="USCALED"/>
      <component name="R" bits="10" numericFormat="USCALED"/>
      <component name="G" bits="10" numericFormat="USCALED"/>
      <component name="B" bits="10" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_SSCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SSCALED"/>
      <component name="R" bits="10" numericFormat="SSCALED"/>
      <component name="G" bits="10" numericFormat="SSCALED"/>
      <component name="B" bits="10" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_UINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="UINT"/>
      <component name="R" bits="10" numericFormat="UINT"/>
      <component name="G" bits="10" numericFormat="UINT"/>
      <component name="B" bits="10" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_A2R10G10B10_SINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SINT"/>
      <component name="R" bits="10" numericFormat="SINT"/>
      <component name="G" bits="10" numericFormat="SINT"/>
      <component name="B" bits="10" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_UNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_SNORM_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SNORM"/>
      <component name="B" bits="10" numericFormat="SNORM"/>
      <component name="G" bits="10" numericFormat="SNORM"/>
      <component name="R" bits="10" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_USCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="USCALED"/>
      <component name="B" bits="10" numericFormat="USCALED"/>
      <component name="G" bits="10" numericFormat="USCALED"/>
      <component name="R" bits="10" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_SSCALED_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SSCALED"/>
      <component name="B" bits="10" numericFormat="SSCALED"/>
      <component name="G" bits="10" numericFormat="SSCALED"/>
      <component name="R" bits="10" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_UINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="UINT"/>
      <component name="B" bits="10" numericFormat="UINT"/>
      <component name="G" bits="10" numericFormat="UINT"/>
      <component name="R" bits="10" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_A2B10G10R10_SINT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="A" bits="2" numericFormat="SINT"/>
      <component name="B" bits="10" numericFormat="SINT"/>
      <component name="G" bits="10" numericFormat="SINT"/>
      <component name="R" bits="10" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R16_UNORM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R16_SNORM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R16_USCALED" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R16_SSCALED" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R16_UINT" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R16_SINT" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R16_SFLOAT" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R16G16_UNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16_SNORM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SNORM"/>
      <component name="G" bits="16" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16_USCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="USCALED"/>
      <component name="G" bits="16" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16_SSCALED" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SSCALED"/>
      <component name="G" bits="16" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16_UINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UINT"/>
      <component name="G" bits="16" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R16G16_SINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SINT"/>
      <component name="G" bits="16" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R16G16_SFLOAT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFLOAT"/>
      <component name="G" bits="16" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_UNORM" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_SNORM" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SNORM"/>
      <component name="G" bits="16" numericFormat="SNORM"/>
      <component name="B" bits="16" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_USCALED" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="USCALED"/>
      <component name="G" bits="16" numericFormat="USCALED"/>
      <component name="B" bits="16" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_SSCALED" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SSCALED"/>
      <component name="G" bits="16" numericFormat="SSCALED"/>
      <component name="B" bits="16" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_UINT" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UINT"/>
      <component name="G" bits="16" numericFormat="UINT"/>
      <component name="B" bits="16" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_SINT" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SINT"/>
      <component name="G" bits="16" numericFormat="SINT"/>
      <component name="B" bits="16" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16_SFLOAT" class="48-bit" blockSize="6" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFLOAT"/>
      <component name="G" bits="16" numericFormat="SFLOAT"/>
      <component name="B" bits="16" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_UNORM" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="A" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_SNORM" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SNORM"/>
      <component name="G" bits="16" numericFormat="SNORM"/>
      <component name="B" bits="16" numericFormat="SNORM"/>
      <component name="A" bits="16" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_USCALED" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="USCALED"/>
      <component name="G" bits="16" numericFormat="USCALED"/>
      <component name="B" bits="16" numericFormat="USCALED"/>
      <component name="A" bits="16" numericFormat="USCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_SSCALED" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SSCALED"/>
      <component name="G" bits="16" numericFormat="SSCALED"/>
      <component name="B" bits="16" numericFormat="SSCALED"/>
      <component name="A" bits="16" numericFormat="SSCALED"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_UINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="UINT"/>
      <component name="G" bits="16" numericFormat="UINT"/>
      <component name="B" bits="16" numericFormat="UINT"/>
      <component name="A" bits="16" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_SINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SINT"/>
      <component name="G" bits="16" numericFormat="SINT"/>
      <component name="B" bits="16" numericFormat="SINT"/>
      <component name="A" bits="16" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R16G16B16A16_SFLOAT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFLOAT"/>
      <component name="G" bits="16" numericFormat="SFLOAT"/>
      <component name="B" bits="16" numericFormat="SFLOAT"/>
      <component name="A" bits="16" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R32_UINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R32_SINT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R32_SFLOAT" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R32G32_UINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="UINT"/>
      <component name="G" bits="32" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R32G32_SINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SINT"/>
      <component name="G" bits="32" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R32G32_SFLOAT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SFLOAT"/>
      <component name="G" bits="32" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32_UINT" class="96-bit" blockSize="12" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="UINT"/>
      <component name="G" bits="32" numericFormat="UINT"/>
      <component name="B" bits="32" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32_SINT" class="96-bit" blockSize="12" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SINT"/>
      <component name="G" bits="32" numericFormat="SINT"/>
      <component name="B" bits="32" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32_SFLOAT" class="96-bit" blockSize="12" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SFLOAT"/>
      <component name="G" bits="32" numericFormat="SFLOAT"/>
      <component name="B" bits="32" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32A32_UINT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="UINT"/>
      <component name="G" bits="32" numericFormat="UINT"/>
      <component name="B" bits="32" numericFormat="UINT"/>
      <component name="A" bits="32" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32A32_SINT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SINT"/>
      <component name="G" bits="32" numericFormat="SINT"/>
      <component name="B" bits="32" numericFormat="SINT"/>
      <component name="A" bits="32" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R32G32B32A32_SFLOAT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="32" numericFormat="SFLOAT"/>
      <component name="G" bits="32" numericFormat="SFLOAT"/>
      <component name="B" bits="32" numericFormat="SFLOAT"/>
      <component name="A" bits="32" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R64_UINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R64_SINT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R64_SFLOAT" class="64-bit" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R64G64_UINT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="UINT"/>
      <component name="G" bits="64" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R64G64_SINT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SINT"/>
      <component name="G" bits="64" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R64G64_SFLOAT" class="128-bit" blockSize="16" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SFLOAT"/>
      <component name="G" bits="64" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64_UINT" class="192-bit" blockSize="24" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="UINT"/>
      <component name="G" bits="64" numericFormat="UINT"/>
      <component name="B" bits="64" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64_SINT" class="192-bit" blockSize="24" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SINT"/>
      <component name="G" bits="64" numericFormat="SINT"/>
      <component name="B" bits="64" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64_SFLOAT" class="192-bit" blockSize="24" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SFLOAT"/>
      <component name="G" bits="64" numericFormat="SFLOAT"/>
      <component name="B" bits="64" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64A64_UINT" class="256-bit" blockSize="32" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="UINT"/>
      <component name="G" bits="64" numericFormat="UINT"/>
      <component name="B" bits="64" numericFormat="UINT"/>
      <component name="A" bits="64" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64A64_SINT" class="256-bit" blockSize="32" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SINT"/>
      <component name="G" bits="64" numericFormat="SINT"/>
      <component name="B" bits="64" numericFormat="SINT"/>
      <component name="A" bits="64" numericFormat="SINT"/>
    </format>
    <format name="VK_FORMAT_R64G64B64A64_SFLOAT" class="256-bit" blockSize="32" texelsPerBlock="1">
      <component name="R" bits="64" numericFormat="SFLOAT"/>
      <component name="G" bits="64" numericFormat="SFLOAT"/>
      <component name="B" bits="64" numericFormat="SFLOAT"/>
      <component name="A" bits="64" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_B10G11R11_UFLOAT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="10" numericFormat="UFLOAT"/>
      <component name="G" bits="11" numericFormat="UFLOAT"/>
      <component name="R" bits="11" numericFormat="UFLOAT"/>
    </format>
    <format name="VK_FORMAT_E5B9G9R9_UFLOAT_PACK32" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="B" bits="9" numericFormat="UFLOAT"/>
      <component name="G" bits="9" numericFormat="UFLOAT"/>
      <component name="R" bits="9" numericFormat="UFLOAT"/>
    </format>
    <format name="VK_FORMAT_D16_UNORM" class="D16" blockSize="2" texelsPerBlock="1">
      <component name="D" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_X8_D24_UNORM_PACK32" class="D24" blockSize="4" texelsPerBlock="1">
      <component name="D" bits="24" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_D32_SFLOAT" class="D32" blockSize="4" texelsPerBlock="1">
      <component name="D" bits="32" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_S8_UINT" class="S8" blockSize="1" texelsPerBlock="1">
      <component name="S" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_D16_UNORM_S8_UINT" class="D16S8" blockSize="3" texelsPerBlock="1">
      <component name="D" bits="16" numericFormat="UNORM"/>
      <component name="S" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_D24_UNORM_S8_UINT" class="D24S8" blockSize="4" texelsPerBlock="1">
      <component name="D" bits="24" numericFormat="UNORM"/>
      <component name="S" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_D32_SFLOAT_S8_UINT" class="D32S8" blockSize="5" texelsPerBlock="1">
      <component name="D" bits="32" numericFormat="SFLOAT"/>
      <component name="S" bits="8" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_BC1_RGB_UNORM_BLOCK" class="BC1_RGB" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC1_RGB_SRGB_BLOCK" class="BC1_RGB" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_BC1_RGBA_UNORM_BLOCK" class="BC1_RGBA" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC1_RGBA_SRGB_BLOCK" class="BC1_RGBA" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC2_UNORM_BLOCK" class="BC2" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC2_SRGB_BLOCK" class="BC2" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC3_UNORM_BLOCK" class="BC3" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC3_SRGB_BLOCK" class="BC3" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC4_UNORM_BLOCK" class="BC4" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC4_SNORM_BLOCK" class="BC4" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_BC5_UNORM_BLOCK" class="BC5" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC5_SNORM_BLOCK" class="BC5" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SNORM"/>
      <component name="G" bits="compressed" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_BC6H_UFLOAT_BLOCK" class="BC6H" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UFLOAT"/>
      <component name="G" bits="compressed" numericFormat="UFLOAT"/>
      <component name="B" bits="compressed" numericFormat="UFLOAT"/>
    </format>
    <format name="VK_FORMAT_BC6H_SFLOAT_BLOCK" class="BC6H" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_BC7_UNORM_BLOCK" class="BC7" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_BC7_SRGB_BLOCK" class="BC7" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK" class="ETC2_RGB" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK" class="ETC2_RGB" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK" class="ETC2_RGBA" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK" class="ETC2_RGBA" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK" class="ETC2_EAC_RGBA" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK" class="ETC2_EAC_RGBA" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_EAC_R11_UNORM_BLOCK" class="EAC_R" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="11" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_EAC_R11_SNORM_BLOCK" class="EAC_R" blockSize="8" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="11" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_EAC_R11G11_UNORM_BLOCK" class="EAC_RG" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="11" numericFormat="UNORM"/>
      <component name="G" bits="11" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_EAC_R11G11_SNORM_BLOCK" class="EAC_RG" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="11" numericFormat="SNORM"/>
      <component name="G" bits="11" numericFormat="SNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4_UNORM_BLOCK" class="ASTC_4x4" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4_SRGB_BLOCK" class="ASTC_4x4" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4_UNORM_BLOCK" class="ASTC_5x4" blockSize="16" texelsPerBlock="20" blockExtent="5,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4_SRGB_BLOCK" class="ASTC_5x4" blockSize="16" texelsPerBlock="20" blockExtent="5,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5_UNORM_BLOCK" class="ASTC_5x5" blockSize="16" texelsPerBlock="25" blockExtent="5,5,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5_SRGB_BLOCK" class="ASTC_5x5" blockSize="16" texelsPerBlock="25" blockExtent="5,5,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5_UNORM_BLOCK" class="ASTC_6x5" blockSize="16" texelsPerBlock="30" blockExtent="6,5,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5_SRGB_BLOCK" class="ASTC_6x5" blockSize="16" texelsPerBlock="30" blockExtent="6,5,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6_UNORM_BLOCK" class="ASTC_6x6" blockSize="16" texelsPerBlock="36" blockExtent="6,6,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6_SRGB_BLOCK" class="ASTC_6x6" blockSize="16" texelsPerBlock="36" blockExtent="6,6,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x5_UNORM_BLOCK" class="ASTC_8x5" blockSize="16" texelsPerBlock="40" blockExtent="8,5,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x5_SRGB_BLOCK" class="ASTC_8x5" blockSize="16" texelsPerBlock="40" blockExtent="8,5,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x6_UNORM_BLOCK" class="ASTC_8x6" blockSize="16" texelsPerBlock="48" blockExtent="8,6,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x6_SRGB_BLOCK" class="ASTC_8x6" blockSize="16" texelsPerBlock="48" blockExtent="8,6,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x8_UNORM_BLOCK" class="ASTC_8x8" blockSize="16" texelsPerBlock="64" blockExtent="8,8,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x8_SRGB_BLOCK" class="ASTC_8x8" blockSize="16" texelsPerBlock="64" blockExtent="8,8,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x5_UNORM_BLOCK" class="ASTC_10x5" blockSize="16" texelsPerBlock="50" blockExtent="10,5,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x5_SRGB_BLOCK" class="ASTC_10x5" blockSize="16" texelsPerBlock="50" blockExtent="10,5,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x6_UNORM_BLOCK" class="ASTC_10x6" blockSize="16" texelsPerBlock="60" blockExtent="10,6,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x6_SRGB_BLOCK" class="ASTC_10x6" blockSize="16" texelsPerBlock="60" blockExtent="10,6,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x8_UNORM_BLOCK" class="ASTC_10x8" blockSize="16" texelsPerBlock="80" blockExtent="10,8,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x8_SRGB_BLOCK" class="ASTC_10x8" blockSize="16" texelsPerBlock="80" blockExtent="10,8,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x10_UNORM_BLOCK" class="ASTC_10x10" blockSize="16" texelsPerBlock="100" blockExtent="10,10,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x10_SRGB_BLOCK" class="ASTC_10x10" blockSize="16" texelsPerBlock="100" blockExtent="10,10,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x10_UNORM_BLOCK" class="ASTC_12x10" blockSize="16" texelsPerBlock="120" blockExtent="12,10,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x10_SRGB_BLOCK" class="ASTC_12x10" blockSize="16" texelsPerBlock="120" blockExtent="12,10,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x12_UNORM_BLOCK" class="ASTC_12x12" blockSize="16" texelsPerBlock="144" blockExtent="12,12,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x12_SRGB_BLOCK" class="ASTC_12x12" blockSize="16" texelsPerBlock="144" blockExtent="12,12,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G8B8G8R8_422_UNORM" class="32-bit G8B8G8R8" blockSize="4" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B8G8R8G8_422_UNORM" class="32-bit B8G8R8G8" blockSize="4" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <component name="G" bits="8" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM" class="8-bit 3-plane 420" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="2" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8_UNORM"/>
    </format>
    <format name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM" class="8-bit 2-plane 420" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8G8_UNORM"/>
    </format>
    <format name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM" class="8-bit 3-plane 422" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="2" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
    </format>
    <format name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM" class="8-bit 2-plane 422" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8G8_UNORM"/>
    </format>
    <format name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM" class="8-bit 3-plane 444" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="2" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
    </format>
    <format name="VK_FORMAT_R10X6_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16" class="64-bit R10G10B10A10" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="A" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16" class="64-bit G10B10G10R10" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16" class="64-bit B10G10R10G10" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <component name="G" bits="10" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16" class="10-bit 3-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="2" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16" class="10-bit 2-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16" class="10-bit 3-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="2" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16" class="10-bit 2-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16" class="10-bit 3-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="2" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_R12X4_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UNORM"/>
      <component name="G" bits="12" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16" class="64-bit R12G12B12A12" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UNORM"/>
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="A" bits="12" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16" class="64-bit G12B12G12R12" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16" class="64-bit B12G12R12G12" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <component name="G" bits="12" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16" class="12-bit 3-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="2" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16" class="12-bit 2-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16" class="12-bit 3-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="2" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16" class="12-bit 2-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16" class="12-bit 3-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="2" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
    </format>
    <format name="VK_FORMAT_G16B16G16R16_422_UNORM" class="64-bit G16B16G16R16" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_B16G16R16G16_422_UNORM" class="64-bit B16G16R16G16" blockSize="8" texelsPerBlock="1" blockExtent="2,1,1">
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <component name="G" bits="16" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM" class="16-bit 3-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="2" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16_UNORM"/>
    </format>
    <format name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM" class="16-bit 2-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16G16_UNORM"/>
    </format>
    <format name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM" class="16-bit 3-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="2" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
    </format>
    <format name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM" class="16-bit 2-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16G16_UNORM"/>
    </format>
    <format name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM" class="16-bit 3-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="2" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG" class="PVRTC1_2BPP" blockSize="8" texelsPerBlock="1" blockExtent="8,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG" class="PVRTC1_4BPP" blockSize="8" texelsPerBlock="1" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG" class="PVRTC2_2BPP" blockSize="8" texelsPerBlock="1" blockExtent="8,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG" class="PVRTC2_4BPP" blockSize="8" texelsPerBlock="1" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG" class="PVRTC1_2BPP" blockSize="8" texelsPerBlock="1" blockExtent="8,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG" class="PVRTC1_4BPP" blockSize="8" texelsPerBlock="1" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG" class="PVRTC2_2BPP" blockSize="8" texelsPerBlock="1" blockExtent="8,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG" class="PVRTC2_4BPP" blockSize="8" texelsPerBlock="1" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK" class="ASTC_4x4" blockSize="16" texelsPerBlock="16" blockExtent="4,4,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK" class="ASTC_5x4" blockSize="16" texelsPerBlock="20" blockExtent="5,4,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK" class="ASTC_5x5" blockSize="16" texelsPerBlock="25" blockExtent="5,5,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK" class="ASTC_6x5" blockSize="16" texelsPerBlock="30" blockExtent="6,5,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK" class="ASTC_6x6" blockSize="16" texelsPerBlock="36" blockExtent="6,6,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK" class="ASTC_8x5" blockSize="16" texelsPerBlock="40" blockExtent="8,5,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK" class="ASTC_8x6" blockSize="16" texelsPerBlock="48" blockExtent="8,6,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK" class="ASTC_8x8" blockSize="16" texelsPerBlock="64" blockExtent="8,8,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK" class="ASTC_10x5" blockSize="16" texelsPerBlock="50" blockExtent="10,5,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK" class="ASTC_10x6" blockSize="16" texelsPerBlock="60" blockExtent="10,6,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK" class="ASTC_10x8" blockSize="16" texelsPerBlock="80" blockExtent="10,8,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK" class="ASTC_10x10" blockSize="16" texelsPerBlock="100" blockExtent="10,10,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK" class="ASTC_12x10" blockSize="16" texelsPerBlock="120" blockExtent="12,10,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK" class="ASTC_12x12" blockSize="16" texelsPerBlock="144" blockExtent="12,12,1">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT" class="ASTC_3x3x3" blockSize="16" texelsPerBlock="27" blockExtent="3,3,3">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT" class="ASTC_3x3x3" blockSize="16" texelsPerBlock="27" blockExtent="3,3,3">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT" class="ASTC_3x3x3" blockSize="16" texelsPerBlock="27" blockExtent="3,3,3">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT" class="ASTC_4x3x3" blockSize="16" texelsPerBlock="36" blockExtent="4,3,3">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT" class="ASTC_4x3x3" blockSize="16" texelsPerBlock="36" blockExtent="4,3,3">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT" class="ASTC_4x3x3" blockSize="16" texelsPerBlock="36" blockExtent="4,3,3">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT" class="ASTC_4x4x3" blockSize="16" texelsPerBlock="48" blockExtent="4,4,3">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT" class="ASTC_4x4x3" blockSize="16" texelsPerBlock="48" blockExtent="4,4,3">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT" class="ASTC_4x4x3" blockSize="16" texelsPerBlock="48" blockExtent="4,4,3">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT" class="ASTC_4x4x4" blockSize="16" texelsPerBlock="64" blockExtent="4,4,4">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT" class="ASTC_4x4x4" blockSize="16" texelsPerBlock="64" blockExtent="4,4,4">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT" class="ASTC_4x4x4" blockSize="16" texelsPerBlock="64" blockExtent="4,4,4">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT" class="ASTC_5x4x4" blockSize="16" texelsPerBlock="80" blockExtent="5,4,4">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT" class="ASTC_5x4x4" blockSize="16" texelsPerBlock="80" blockExtent="5,4,4">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT" class="ASTC_5x4x4" blockSize="16" texelsPerBlock="80" blockExtent="5,4,4">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT" class="ASTC_5x5x4" blockSize="16" texelsPerBlock="100" blockExtent="5,5,4">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT" class="ASTC_5x5x4" blockSize="16" texelsPerBlock="100" blockExtent="5,5,4">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT" class="ASTC_5x5x4" blockSize="16" texelsPerBlock="100" blockExtent="5,5,4">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT" class="ASTC_5x5x5" blockSize="16" texelsPerBlock="125" blockExtent="5,5,5">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT" class="ASTC_5x5x5" blockSize="16" texelsPerBlock="125" blockExtent="5,5,5">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT" class="ASTC_5x5x5" blockSize="16" texelsPerBlock="125" blockExtent="5,5,5">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT" class="ASTC_6x5x5" blockSize="16" texelsPerBlock="150" blockExtent="6,5,5">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT" class="ASTC_6x5x5" blockSize="16" texelsPerBlock="150" blockExtent="6,5,5">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT" class="ASTC_6x5x5" blockSize="16" texelsPerBlock="150" blockExtent="6,5,5">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT" class="ASTC_6x6x5" blockSize="16" texelsPerBlock="180" blockExtent="6,6,5">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT" class="ASTC_6x6x5" blockSize="16" texelsPerBlock="180" blockExtent="6,6,5">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT" class="ASTC_6x6x5" blockSize="16" texelsPerBlock="180" blockExtent="6,6,5">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT" class="ASTC_6x6x6" blockSize="16" texelsPerBlock="216" blockExtent="6,6,6">
      <component name="R" bits="compressed" numericFormat="UNORM"/>
      <component name="G" bits="compressed" numericFormat="UNORM"/>
      <component name="B" bits="compressed" numericFormat="UNORM"/>
      <component name="A" bits="compressed" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT" class="ASTC_6x6x6" blockSize="16" texelsPerBlock="216" blockExtent="6,6,6">
      <component name="R" bits="compressed" numericFormat="SRGB"/>
      <component name="G" bits="compressed" numericFormat="SRGB"/>
      <component name="B" bits="compressed" numericFormat="SRGB"/>
      <component name="A" bits="compressed" numericFormat="SRGB"/>
    </format>
    <format name="VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT" class="ASTC_6x6x6" blockSize="16" texelsPerBlock="216" blockExtent="6,6,6">
      <component name="R" bits="compressed" numericFormat="SFLOAT"/>
      <component name="G" bits="compressed" numericFormat="SFLOAT"/>
      <component name="B" bits="compressed" numericFormat="SFLOAT"/>
      <component name="A" bits="compressed" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" class="8-bit 2-plane 444" blockSize="3" texelsPerBlock="1">
      <component name="G" bits="8" numericFormat="UNORM"/>
      <component name="B" bits="8" numericFormat="UNORM"/>
      <component name="R" bits="8" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8G8_UNORM"/>
    </format>
    <format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16" class="10-bit 2-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="10" numericFormat="UNORM"/>
      <component name="B" bits="10" numericFormat="UNORM"/>
      <component name="R" bits="10" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16" class="12-bit 2-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="12" numericFormat="UNORM"/>
      <component name="B" bits="12" numericFormat="UNORM"/>
      <component name="R" bits="12" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
    </format>
    <format name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM" class="16-bit 2-plane 444" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="16" numericFormat="UNORM"/>
      <component name="B" bits="16" numericFormat="UNORM"/>
      <component name="R" bits="16" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/>
      <plane index="1" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16G16_UNORM"/>
    </format>
    <format name="VK_FORMAT_A4R4G4B4_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="A" bits="4" numericFormat="UNORM"/>
      <component name="R" bits="4" numericFormat="UNORM"/>
      <component name="G" bits="4" numericFormat="UNORM"/>
      <component name="B" bits="4" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_A4B4G4R4_UNORM_PACK16" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="A" bits="4" numericFormat="UNORM"/>
      <component name="B" bits="4" numericFormat="UNORM"/>
      <component name="G" bits="4" numericFormat="UNORM"/>
      <component name="R" bits="4" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R16G16_SFIXED5_NV" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFIXED5"/>
      <component name="G" bits="16" numericFormat="SFIXED5"/>
    </format>
    <format name="VK_FORMAT_R10X6_UINT_PACK16_ARM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UINT"/>
      <component name="G" bits="10" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM" class="64-bit R10G10B10A10" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="10" numericFormat="UINT"/>
      <component name="G" bits="10" numericFormat="UINT"/>
      <component name="B" bits="10" numericFormat="UINT"/>
      <component name="A" bits="10" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R12X4_UINT_PACK16_ARM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UINT"/>
      <component name="G" bits="12" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM" class="64-bit R12G12B12A12" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="12" numericFormat="UINT"/>
      <component name="G" bits="12" numericFormat="UINT"/>
      <component name="B" bits="12" numericFormat="UINT"/>
      <component name="A" bits="12" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R14X2_UINT_PACK16_ARM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UINT"/>
      <component name="G" bits="14" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM" class="64-bit R14G14B14A14" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UINT"/>
      <component name="G" bits="14" numericFormat="UINT"/>
      <component name="B" bits="14" numericFormat="UINT"/>
      <component name="A" bits="14" numericFormat="UINT"/>
    </format>
    <format name="VK_FORMAT_R14X2_UNORM_PACK16_ARM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM" class="32-bit" blockSize="4" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UNORM"/>
      <component name="G" bits="14" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM" class="64-bit R14G14B14A14" blockSize="8" texelsPerBlock="1">
      <component name="R" bits="14" numericFormat="UNORM"/>
      <component name="G" bits="14" numericFormat="UNORM"/>
      <component name="B" bits="14" numericFormat="UNORM"/>
      <component name="A" bits="14" numericFormat="UNORM"/>
    </format>
    <format name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM" class="14-bit 2-plane 420" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="14" numericFormat="UNORM"/>
      <component name="B" bits="14" numericFormat="UNORM"/>
      <component name="R" bits="14" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R14X2_UNORM_PACK16_ARM"/>
      <plane index="1" widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM"/>
    </format>
    <format name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM" class="14-bit 2-plane 422" blockSize="6" texelsPerBlock="1">
      <component name="G" bits="14" numericFormat="UNORM"/>
      <component name="B" bits="14" numericFormat="UNORM"/>
      <component name="R" bits="14" numericFormat="UNORM"/>
      <plane index="0" widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R14X2_UNORM_PACK16_ARM"/>
      <plane index="1" widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM"/>
    </format>
    <format name="VK_FORMAT_R8_BOOL_ARM" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="BOOL"/>
    </format>
    <format name="VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM" class="16-bit" blockSize="2" texelsPerBlock="1">
      <component name="R" bits="16" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SFLOAT"/>
    </format>
    <format name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM" class="8-bit" blockSize="1" texelsPerBlock="1">
      <component name="R" bits="8" numericFormat="SFLOAT"/>
    </format>
  </formats>
  <sync>
    <syncstage name="VK_PIPELINE_STAGE_2_NONE" alias="VK_PIPELINE_STAGE_NONE"/>
    <syncstage name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT" alias="VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT"/>
    <syncstage name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT" alias="VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT" alias="VK_PIPELINE_STAGE_VERTEX_INPUT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
      <syncequivalent stage="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT" alias="VK_PIPELINE_STAGE_VERTEX_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT" alias="VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT" alias="VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT" alias="VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT" alias="VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT" alias="VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT" alias="VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT" alias="VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT" alias="VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT">
      <syncsupport queues="VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT" alias="VK_PIPELINE_STAGE_TRANSFER_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
      <syncequivalent stage="VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_CLEAR_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT" alias="VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT"/>
    <syncstage name="VK_PIPELINE_STAGE_2_HOST_BIT" alias="VK_PIPELINE_STAGE_HOST_BIT"/>
    <syncstage name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT" alias="VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
      <syncequivalent stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT,VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT" alias="VK_PIPELINE_STAGE_ALL_COMMANDS_BIT"/>
    <syncstage name="VK_PIPELINE_STAGE_2_COPY_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_RESOLVE_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_BLIT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_CLEAR_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
      <syncequivalent stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR">
      <syncsupport queues="VK_QUEUE_VIDEO_DECODE_BIT_KHR"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR">
      <syncsupport queues="VK_QUEUE_VIDEO_ENCODE_BIT_KHR"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT" alias="VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT" alias="VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT" alias="VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR" alias="VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR" alias="VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR">
      <syncsupport queues="VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR">
      <syncsupport queues="VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT" alias="VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT" alias="VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT" alias="VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT">
      <syncsupport queues="VK_QUEUE_COMPUTE_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV">
      <syncsupport queues="VK_QUEUE_OPTICAL_FLOW_BIT_NV"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV">
      <syncsupport queues="VK_QUEUE_GRAPHICS_BIT,VK_QUEUE_COMPUTE_BIT,VK_QUEUE_TRANSFER_BIT"/>
    </syncstage>
    <syncstage name="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM">
      <syncsupport queues="VK_QUEUE_DATA_GRAPH_BIT_ARM"/>
    </syncstage>
    <syncaccess name="VK_ACCESS_2_NONE" alias="VK_ACCESS_NONE"/>
    <syncaccess name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT" alias="VK_ACCESS_INDIRECT_COMMAND_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_INDEX_READ_BIT" alias="VK_ACCESS_INDEX_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT" alias="VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_UNIFORM_READ_BIT" alias="VK_ACCESS_UNIFORM_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT" alias="VK_ACCESS_INPUT_ATTACHMENT_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_READ_BIT" alias="VK_ACCESS_SHADER_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
      <syncequivalent access="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,VK_ACCESS_2_SHADER_STORAGE_READ_BIT,VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR,VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_WRITE_BIT" alias="VK_ACCESS_SHADER_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
      <syncequivalent access="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT" alias="VK_ACCESS_COLOR_ATTACHMENT_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT" alias="VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT" alias="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT" alias="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_TRANSFER_READ_BIT" alias="VK_ACCESS_TRANSFER_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_TRANSFER_WRITE_BIT" alias="VK_ACCESS_TRANSFER_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_CLEAR_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_HOST_READ_BIT" alias="VK_ACCESS_HOST_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_HOST_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_HOST_WRITE_BIT" alias="VK_ACCESS_HOST_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_HOST_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_MEMORY_READ_BIT" alias="VK_ACCESS_MEMORY_READ_BIT"/>
    <syncaccess name="VK_ACCESS_2_MEMORY_WRITE_BIT" alias="VK_ACCESS_MEMORY_WRITE_BIT"/>
    <syncaccess name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT" alias="VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT" alias="VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT" alias="VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR" alias="VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR" alias="VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT" alias="VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT" alias="VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI">
      <syncsupport stage="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_MICROMAP_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV">
      <syncsupport stage="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV">
      <syncsupport stage="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM">
      <syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM">
      <syncsupport stage="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM">
      <syncsupport stage="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncaccess name="VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT">
      <syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/>
    </syncaccess>
    <syncpipeline name="graphics primitive">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR</syncpipelinestage>
      <syncpipelinestage order="None" before="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT">VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT</syncpipelinestage>
      <syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="graphics mesh" depends="VK_NV_mesh_shader,VK_EXT_mesh_shader">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR</syncpipelinestage>
      <syncpipelinestage order="None" before="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT">VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT</syncpipelinestage>
      <syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="compute">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT</syncpipelinestage>
      <syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="transfer">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_TRANSFER_BIT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="host">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_HOST_BIT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="subpass shading" depends="VK_HUAWEI_subpass_shading">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="command preprocessing" depends="VK_EXT_device_generated_commands,VK_NV_device_generated_commands">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="memory decompression" depends="VK_EXT_memory_decompression">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="acceleration structure build" depends="VK_KHR_acceleration_structure,VK_NV_ray_tracing">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="acceleration structure copy" depends="VK_KHR_acceleration_structure,VK_NV_ray_tracing">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="opacity micromap" depends="VK_EXT_opacity_micromap">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="ray tracing" depends="VK_KHR_ray_tracing_pipeline,VK_NV_ray_tracing">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage>
      <syncpipelinestage>VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="video decode" depends="VK_KHR_video_decode_queue">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="video encode" depends="VK_KHR_video_encode_queue">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="optical flow" depends="VK_NV_optical_flow">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="convert cooperative vector matrix layout" depends="VK_NV_cooperative_vector">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV</syncpipelinestage>
    </syncpipeline>
    <syncpipeline name="data_graph" depends="VK_ARM_data_graph">
      <syncpipelinestage>VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM</syncpipelinestage>
    </syncpipeline>
  </sync>
</registry>
