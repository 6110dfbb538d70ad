// The program that `cargo xtask cross` runs under Wine: guest MODE [LAYER]
//
//   right, wrong  fills a buffer twice, with a barrier between or with none
//   launch        starts a wrong one a little later, and ends at once
//   interrupt     is wrong, and then presses Ctrl+C
//   hold          keeps the layer loaded until its input ends
#include <stdio.h>
#include <string.h>
#include <vulkan/vulkan.h>
#include <windows.h>

#define MUST(call) \
    if ((call) < 0) { \
        fputs(#call " failed\n", stderr); \
        exit(3); \
    }

static VkDevice create_device(const char *layer) {
    VkInstanceCreateInfo instance_info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .enabledLayerCount = layer != NULL,
        .ppEnabledLayerNames = &layer,
    };
    VkInstance instance;
    MUST(vkCreateInstance(&instance_info, NULL, &instance));
    uint32_t count = 1;
    VkPhysicalDevice gpu;
    MUST(vkEnumeratePhysicalDevices(instance, &count, &gpu));
    float priority = 1;
    VkDeviceQueueCreateInfo queue_info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueCount = 1,
        .pQueuePriorities = &priority,
    };
    VkDeviceCreateInfo device_info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queue_info,
    };
    VkDevice device;
    MUST(vkCreateDevice(gpu, &device_info, NULL, &device));
    return device;
}

static VkBuffer create_buffer(VkDevice device) {
    VkBufferCreateInfo buffer_info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = 256,
        .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VkBuffer buffer;
    MUST(vkCreateBuffer(device, &buffer_info, NULL, &buffer));
    VkMemoryAllocateInfo memory_info = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = 4096};
    VkDeviceMemory memory;
    MUST(vkAllocateMemory(device, &memory_info, NULL, &memory));
    MUST(vkBindBufferMemory(device, buffer, memory, 0));
    return buffer;
}

static VkCommandBuffer begin_commands(VkDevice device) {
    VkCommandPoolCreateInfo pool_info = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
    VkCommandBufferAllocateInfo commands_info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandBufferCount = 1,
    };
    MUST(vkCreateCommandPool(device, &pool_info, NULL, &commands_info.commandPool));
    VkCommandBuffer commands;
    MUST(vkAllocateCommandBuffers(device, &commands_info, &commands));
    VkCommandBufferBeginInfo begin_info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    MUST(vkBeginCommandBuffer(commands, &begin_info));
    return commands;
}

static void fill_twice(VkDevice device, int has_barrier) {
    VkBuffer buffer = create_buffer(device);
    VkCommandBuffer commands = begin_commands(device);
    vkCmdFillBuffer(commands, buffer, 0, 256, 1);
    if (has_barrier) {
        VkMemoryBarrier barrier = {
            .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
            .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
            .dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        };
        VkPipelineStageFlags transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
        vkCmdPipelineBarrier(commands, transfer, transfer, 0, 1, &barrier, 0, NULL, 0, NULL);
    }
    vkCmdFillBuffer(commands, buffer, 0, 256, 2);
    MUST(vkEndCommandBuffer(commands));
}

static int launch(void) {
    char line[] = "guest.exe late";
    STARTUPINFOA startup = {.cb = sizeof startup};
    PROCESS_INFORMATION process;
    return !CreateProcessA(NULL, line, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &process);
}

int main(int count, char **arguments) {
    if (count < 2) return 0;
    const char *mode = arguments[1];
    if (!strcmp(mode, "launch")) return launch();
    if (!strcmp(mode, "late")) Sleep(500);
    fill_twice(create_device(arguments[2]), !strcmp(mode, "right"));
    if (!strcmp(mode, "interrupt")) {
        MUST(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0) ? 0 : -1);
        Sleep(10000);
        return 4;
    }
    if (!strcmp(mode, "hold")) {
        puts("loaded");
        fflush(stdout);
        getchar();
    }
    return 0;
}
