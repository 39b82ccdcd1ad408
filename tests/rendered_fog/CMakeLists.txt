include(../support/rendered.cmake)

brume_rendered_test(rendered_fog)
foreach(distance plane radial vertex)
    brume_rendered_run(rendered_fog_${distance} rendered_fog OPTIONS --fog-distance=${distance}
                       ARGS --gtest_filter=*Equations*)
endforeach()
set(equations --gtest_filter=Fog/Equations.*:EquationsState.*)
brume_rendered_run(rendered_fog_scale rendered_fog OPTIONS --fog-scale=1.7 ARGS ${equations})
brume_rendered_run(rendered_fog_off rendered_fog OPTIONS --no-fog --fog-scale=0.5 ARGS ${equations})
# Dither and rounding take up nearly all of 1/255, and leave none for a wide line's slight shift.
brume_rendered_run(rendered_fog_dither rendered_fog OPTIONS --fog-dither
                   ARGS --gtest_filter=*Equations*:*Dither*:-*Lines*)
brume_rendered_run(rendered_fog_plain_driver rendered_fog ENVIRONMENT BRUME_PLAIN_DRIVER=1)
brume_strict_run(rendered_fog_strict rendered_fog)
brume_es_run(rendered_fog_es rendered_fog)
brume_es_run(rendered_fog_es_least rendered_fog OPTIONS --disable=all)
