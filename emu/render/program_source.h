#pragma once

// A variant's two texts: the files of shaders/ and the program's own stages, behind the macros of its key.

#include "driver/device.h"
#include "render/blocks.h"
#include "translate/cross_compile.h"

namespace brume::render {

struct ProgramSource {
    driver::ProgramText text;
    std::string log;                        // not empty if a stage is wrong
    translate::UniformValues initializers;  // those that the text leaves out
};

ProgramSource program_source(const ProgramKey& key, const StageCodes& stages, const driver::Device& device,
                             const DrawTables& tables);

// For shaders/programs/vertex_probe.glsl.
ProgramSource probe_source(const StageCode& vertex, uint8_t sampling_steps, const driver::Device& device);

// Where a variant's inputs are bound.
std::vector<driver::AttributeLocation> attribute_locations(const ProgramKey& key, const StageCode* vertex);

}  // namespace brume::render
