include(../support/rendered.cmake)

brume_rendered_test(programs_test)
brume_strict_run(programs_test_strict programs_test)
set(players_fog --gtest_filter=ShaderFog.EveryPipeline*:ShaderFog.TheUsualFormulas*)
brume_rendered_run(programs_fog_scale programs_test OPTIONS --fog-scale=0.75 ARGS ${players_fog})
brume_rendered_run(programs_fog_off programs_test OPTIONS --no-fog ARGS ${players_fog})
