#pragma once

#include "api/programs/objects.h"

namespace brume::api {

// Which shaders and programs a context draws with.
class Programs final : public Area {
public:
    explicit Programs(Context& context);
    ~Programs() override;

    static Programs& of(Context& context) { return static_cast<Programs&>(*context.programs); }

    bool query(GLenum name, Answer& answer) override;
    std::optional<bool> is_enabled(GLenum name) override;
    bool set_enabled(GLenum name, bool on) override;
    const char* text(GLenum name) override;
    Restore push_attrib(GLbitfield groups) override;
    Error check_draw() override;

    // Tells the renderer what the members below now add up to. Takes the shared mutex.
    void choose_stages();

    struct ArbTarget {
        bool is_enabled = false;
        std::shared_ptr<ArbProgram> unnamed, bound;
    };

    const std::shared_ptr<SharedPrograms> shared;
    const translate::Limits limits;

    std::shared_ptr<ProgramObject> current;
    // What `current` was when it was last put in use or linked here. A link that fails leaves it.
    std::shared_ptr<const render::GlslProgram> executable;

    std::array<ArbTarget, 2> arb;  // by translate::Stage
    GLint error_position = -1;
    std::string error_text;

private:
    Context& context_;
    bool lacks_arb_text_ = false;
};

// Few games print their logs, so --debug does.
void explain_failure(const Context& context, std::string_view log);

// The index into Programs::arb, if `target` is one of the two.
std::optional<size_t> arb_index(GLenum target);

}  // namespace brume::api
