#include <vulkan/vulkan.h>

#include <cstddef>
#include <cstring>
#include <functional>
#include <stdexcept>
#include <utility>

#include "kit/device.h"

namespace brume::test {
namespace {

constexpr VkFormat pixel_format = VK_FORMAT_R32G32B32A32_SFLOAT;

void check(VkResult result) {
    if (result < VK_SUCCESS) throw std::runtime_error("Vulkan error " + std::to_string(result));
}

// The objects of one drawing, destroyed in reverse order.
class Objects {
public:
    explicit Objects(VkDevice device) : device_(device) {}
    ~Objects() {
        for (; !destroyers_.empty(); destroyers_.pop_back()) destroyers_.back()();
    }

    template <class Info, class Handle>
    Handle make(VkResult (*create)(VkDevice, const Info*, const VkAllocationCallbacks*, Handle*),
                void (*destroy)(VkDevice, Handle, const VkAllocationCallbacks*), const Info& info) {
        Handle handle{};
        check(create(device_, &info, nullptr, &handle));
        destroyers_.emplace_back([=, this] { destroy(device_, handle, nullptr); });
        return handle;
    }

private:
    VkDevice device_;
    std::vector<std::function<void()>> destroyers_;
};

VkResult create_pipeline(VkDevice device, const VkGraphicsPipelineCreateInfo* info,
                         const VkAllocationCallbacks* allocator, VkPipeline* pipeline) {
    return vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, info, allocator, pipeline);
}

VkPipeline make_pipeline(Objects& objects, const Drawing& drawing, VkPipelineLayout layout) {
    const auto stage = [&](VkShaderStageFlagBits kind, const std::string& code) {
        VkShaderModule module = objects.make(vkCreateShaderModule, vkDestroyShaderModule,
                                             {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                              .codeSize = code.size(),
                                              .pCode = reinterpret_cast<const uint32_t*>(code.data())});
        return VkPipelineShaderStageCreateInfo{.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                               .stage = kind,
                                               .module = module,
                                               .pName = "main"};
    };
    const VkPipelineShaderStageCreateInfo stages[] = {stage(VK_SHADER_STAGE_VERTEX_BIT, drawing.vertex_shader),
                                                      stage(VK_SHADER_STAGE_FRAGMENT_BIT, drawing.fragment_shader)};
    const VkVertexInputBindingDescription binding = {.stride = sizeof(Vertex)};
    const VkVertexInputAttributeDescription attributes[] = {
        {0, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(Point, color)},
        {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Point, eye)},
        {2, 0, VK_FORMAT_R32_SFLOAT, offsetof(Point, coord)},
        {3, 0, VK_FORMAT_R32_SFLOAT, offsetof(Vertex, x)}};
    const VkPipelineVertexInputStateCreateInfo input = {
        VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, nullptr, 0, 1, &binding, 4, attributes};
    const VkPipelineInputAssemblyStateCreateInfo assembly = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_POINT_LIST};
    const VkRect2D scissor = {{}, {INT16_MAX, INT16_MAX}};
    const VkPipelineViewportStateCreateInfo viewport = {
        VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, nullptr, 0, 1, nullptr, 1, &scissor};
    const VkPipelineRasterizationStateCreateInfo raster = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    const VkPipelineMultisampleStateCreateInfo samples = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
    const VkPipelineColorBlendAttachmentState rgba = {.colorWriteMask = 0xF};
    const VkPipelineColorBlendStateCreateInfo blend = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO, .attachmentCount = 1, .pAttachments = &rgba};
    const VkDynamicState changing = VK_DYNAMIC_STATE_VIEWPORT;
    const VkPipelineDynamicStateCreateInfo dynamic = {VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, nullptr, 0,
                                                      1, &changing};
    const VkPipelineRenderingCreateInfo rendering = {VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO, nullptr, 0, 1,
                                                     &pixel_format};
    return objects.make(create_pipeline, vkDestroyPipeline,
                        {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO, &rendering, 0, 2, stages, &input, &assembly,
                         nullptr, &viewport, &raster, &samples, nullptr, &blend, &dynamic, layout});
}

class VulkanDevice : public Device {
public:
    VulkanDevice() {
        create_instance();
        create_device();
    }

    ~VulkanDevice() override {
        vkDestroyDevice(device_, nullptr);
        instance_function<PFN_vkDestroyDebugUtilsMessengerEXT>("vkDestroyDebugUtilsMessengerEXT")(instance_, messenger_,
                                                                                                  nullptr);
        vkDestroyInstance(instance_, nullptr);
    }

    Pixels draw(const Drawing& drawing) override {
        Objects objects(device_);
        const VkExtent2D size = {static_cast<uint32_t>(drawing.columns.size()),
                                 static_cast<uint32_t>(drawing.rows.size())};
        const Target target = make_target(objects, size);
        VkCommandBuffer commands = begin(objects, target, size);
        record_rows(objects, commands, drawing);
        finish(commands);

        const VkImageSubresource color = {VK_IMAGE_ASPECT_COLOR_BIT};
        VkSubresourceLayout layout;
        vkGetImageSubresourceLayout(device_, target.image, &color, &layout);
        Pixels pixels(size.width * size.height);
        for (uint32_t row = 0; row < size.height; ++row) {
            std::memcpy(&pixels[row * size.width], target.bytes + layout.offset + row * layout.rowPitch,
                        size.width * sizeof pixels[0]);
        }
        if (!complaints_.empty()) throw std::runtime_error(std::exchange(complaints_, ""));
        return pixels;
    }

private:
    struct Target {
        VkImage image;
        const char* bytes;
    };

    static constexpr VkImageSubresourceRange whole_image = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};

    template <class Function>
    Function instance_function(const char* name) const {
        return reinterpret_cast<Function>(vkGetInstanceProcAddr(instance_, name));
    }

    void create_instance() {
        const char* layer = "VK_LAYER_KHRONOS_validation";
        const char* extension = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
        const VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                               .apiVersion = VK_API_VERSION_1_3};
        const VkInstanceCreateInfo info = {
            VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, nullptr, 0, &application, 1, &layer, 1, &extension};
        check(vkCreateInstance(&info, nullptr, &instance_));
        const VkDebugUtilsMessengerCreateInfoEXT listener = {
            .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
            .messageSeverity =
                VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
            .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
            .pfnUserCallback =
                [](auto, auto, const VkDebugUtilsMessengerCallbackDataEXT* data, void* text) {
                    static_cast<std::string*>(text)->append(data->pMessage).append("\n");
                    return VkBool32{VK_FALSE};
                },
            .pUserData = &complaints_};
        check(instance_function<PFN_vkCreateDebugUtilsMessengerEXT>("vkCreateDebugUtilsMessengerEXT")(
            instance_, &listener, nullptr, &messenger_));
    }

    // Lavapipe: one queue, one kind of memory that the host sees, and linear images to draw into.
    void create_device() {
        std::vector<VkPhysicalDevice> devices(16);
        auto count = static_cast<uint32_t>(devices.size());
        check(vkEnumeratePhysicalDevices(instance_, &count, devices.data()));
        devices.resize(count);
        std::erase_if(devices, [](VkPhysicalDevice device) {
            VkPhysicalDeviceProperties properties;
            vkGetPhysicalDeviceProperties(device, &properties);
            return properties.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU;
        });
        if (devices.empty()) throw std::runtime_error("no software Vulkan device: install mesa-vulkan-drivers");
        const float priority = 1;
        const VkDeviceQueueCreateInfo queue = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0, 0, 1, &priority};
        const VkPhysicalDeviceVulkan13Features features = {
            .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .dynamicRendering = VK_TRUE};
        const char* extension = VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME;
        const VkDeviceCreateInfo info = {
            VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &features, 0, 1, &queue, 0, nullptr, 1, &extension};
        check(vkCreateDevice(devices[0], &info, nullptr, &device_));
        vkGetDeviceQueue(device_, 0, 0, &queue_);
    }

    std::pair<VkDeviceMemory, char*> allocate(Objects& objects, VkDeviceSize size) {
        VkDeviceMemory memory =
            objects.make(vkAllocateMemory, vkFreeMemory, {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, size, 0});
        void* bytes = nullptr;
        check(vkMapMemory(device_, memory, 0, VK_WHOLE_SIZE, 0, &bytes));
        return {memory, static_cast<char*>(bytes)};
    }

    template <class Item>
    VkBuffer make_buffer(Objects& objects, VkBufferUsageFlags usage, const std::vector<Item>& items) {
        const size_t size = items.size() * sizeof(Item);
        VkBuffer buffer = objects.make(vkCreateBuffer, vkDestroyBuffer,
                                       {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, nullptr, 0, size, usage});
        VkMemoryRequirements needs;
        vkGetBufferMemoryRequirements(device_, buffer, &needs);
        const auto [memory, bytes] = allocate(objects, needs.size);
        std::memcpy(bytes, items.data(), size);
        check(vkBindBufferMemory(device_, buffer, memory, 0));
        return buffer;
    }

    Target make_target(Objects& objects, VkExtent2D size) {
        VkImage image = objects.make(vkCreateImage, vkDestroyImage,
                                     {VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                                      nullptr,
                                      0,
                                      VK_IMAGE_TYPE_2D,
                                      pixel_format,
                                      {size.width, size.height, 1},
                                      1,
                                      1,
                                      VK_SAMPLE_COUNT_1_BIT,
                                      VK_IMAGE_TILING_LINEAR,
                                      VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT});
        VkMemoryRequirements needs;
        vkGetImageMemoryRequirements(device_, image, &needs);
        const auto [memory, bytes] = allocate(objects, needs.size);
        check(vkBindImageMemory(device_, image, memory, 0));
        return {image, bytes};
    }

    VkCommandBuffer begin(Objects& objects, const Target& target, VkExtent2D size) {
        VkCommandPool pool =
            objects.make(vkCreateCommandPool, vkDestroyCommandPool, {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO});
        const VkCommandBufferAllocateInfo one = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, nullptr, pool,
                                                 VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1};
        VkCommandBuffer commands = nullptr;
        check(vkAllocateCommandBuffers(device_, &one, &commands));
        const VkCommandBufferBeginInfo start = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
        check(vkBeginCommandBuffer(commands, &start));

        const VkImageMemoryBarrier usable = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                             .dstAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
                                             .newLayout = VK_IMAGE_LAYOUT_GENERAL,
                                             .image = target.image,
                                             .subresourceRange = whole_image};
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT, 0, 0,
                             nullptr, 0, nullptr, 1, &usable);
        VkImageView view = objects.make(vkCreateImageView, vkDestroyImageView,
                                        {VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                         nullptr,
                                         0,
                                         target.image,
                                         VK_IMAGE_VIEW_TYPE_2D,
                                         pixel_format,
                                         {},
                                         whole_image});
        const VkRenderingAttachmentInfo attachment = {.sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
                                                      .imageView = view,
                                                      .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
                                                      .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
        const VkRenderingInfo rendering = {
            VK_STRUCTURE_TYPE_RENDERING_INFO, nullptr, 0, {{}, size}, 1, 0, 1, &attachment};
        vkCmdBeginRendering(commands, &rendering);
        return commands;
    }

    // Sets before the block's own are empty.
    static VkPipelineLayout make_layout(Objects& objects, const Drawing& drawing) {
        const VkDescriptorSetLayoutBinding block = {drawing.binding, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1,
                                                    VK_SHADER_STAGE_FRAGMENT_BIT};
        std::vector<VkDescriptorSetLayout> sets(drawing.set,
                                                objects.make(vkCreateDescriptorSetLayout, vkDestroyDescriptorSetLayout,
                                                             {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO}));
        sets.push_back(objects.make(vkCreateDescriptorSetLayout, vkDestroyDescriptorSetLayout,
                                    {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr,
                                     VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, 1, &block}));
        return objects.make(vkCreatePipelineLayout, vkDestroyPipelineLayout,
                            {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, drawing.set + 1, sets.data()});
    }

    void record_rows(Objects& objects, VkCommandBuffer commands, const Drawing& drawing) {
        VkPipelineLayout layout = make_layout(objects, drawing);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, make_pipeline(objects, drawing, layout));
        VkBuffer vertices = make_buffer(objects, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, drawing.columns);
        VkBuffer blocks = make_buffer(objects, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, drawing.rows);
        const VkDeviceSize start = 0;
        vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &start);
        const auto push = instance_function<PFN_vkCmdPushDescriptorSetKHR>("vkCmdPushDescriptorSetKHR");
        const auto width = static_cast<uint32_t>(drawing.columns.size());
        for (size_t row = 0; row < drawing.rows.size(); ++row) {
            const VkDescriptorBufferInfo range = {blocks, row * sizeof(AlignedBlock), sizeof(brume_fog_block)};
            const VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                                .dstBinding = drawing.binding,
                                                .descriptorCount = 1,
                                                .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                                                .pBufferInfo = &range};
            push(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, drawing.set, 1, &write);
            const VkViewport viewport = {0, static_cast<float>(row), static_cast<float>(width), 1, 0, 1};
            vkCmdSetViewport(commands, 0, 1, &viewport);
            vkCmdDraw(commands, width, 1, 0, 0);
        }
    }

    void finish(VkCommandBuffer commands) {
        vkCmdEndRendering(commands);
        const VkMemoryBarrier readable = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr,
                                          VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &readable,
                             0, nullptr, 0, nullptr);
        check(vkEndCommandBuffer(commands));
        const VkSubmitInfo submit = {
            .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
        check(vkQueueSubmit(queue_, 1, &submit, VK_NULL_HANDLE));
        check(vkQueueWaitIdle(queue_));
    }

    std::string complaints_;
    VkInstance instance_ = nullptr;
    VkDebugUtilsMessengerEXT messenger_ = VK_NULL_HANDLE;
    VkDevice device_ = nullptr;
    VkQueue queue_ = nullptr;
};

}  // namespace

std::unique_ptr<Device> make_vulkan_device() {
    return std::make_unique<VulkanDevice>();
}

}  // namespace brume::test
