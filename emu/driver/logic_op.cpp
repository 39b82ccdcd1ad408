#include "driver/logic_op.h"

namespace brume::driver {

namespace {

// An operation's name ends in its truth table.
struct TruthTable {
    bool both, source_alone, destination_alone, neither;
};

TruthTable truth_table(GLenum operation) {
    return {(operation & 1) != 0, (operation & 2) != 0, (operation & 4) != 0, (operation & 8) != 0};
}

}  // namespace

// Blending makes nothing of two zeros, so the source must not be zero where that gives a one.
LogicSource logic_source(GLenum operation) {
    const TruthTable table = truth_table(operation);
    if (!table.neither) return LogicSource::as_it_is;
    return table.source_alone ? LogicSource::white : LogicSource::inverted;
}

state::Blend logic_blend(GLenum operation) {
    TruthTable table = truth_table(operation);
    if (logic_source(operation) == LogicSource::inverted) {
        table = {table.destination_alone, table.neither, table.both, table.source_alone};
    }
    const GLenum source = table.both ? (table.source_alone ? GL_ONE : GL_DST_COLOR)
                                     : (table.source_alone ? GL_ONE_MINUS_DST_COLOR : GL_ZERO);
    const GLenum destination = table.destination_alone ? GL_ONE_MINUS_SRC_COLOR : GL_ZERO;
    return {source, destination, source, destination};
}

}  // namespace brume::driver
