// An Emscripten library: brume's side of the page. page.h declares its functions.

addToLibrary({
  // Module.brume = {fogDistance: 'radial'} becomes BRUME_FOG_DISTANCE=radial, before C reads its environment.
  $brumeReadSettings__deps: ['$ENV'],
  $brumeReadSettings__postset: 'brumeReadSettings();',
  $brumeReadSettings: () => {
    for (const [name, value] of Object.entries(Module['brume'] ?? {})) {
      const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/-/g, '_');
      ENV['BRUME_' + words.toUpperCase()] = String(value);
    }
  },

  // Every toolkit ends in these three functions of Emscripten's, so none needs an adapter.
  brume_page_follow_contexts__deps: ['$GL', '$brumeReportLoss'],
  brume_page_follow_contexts__sig: 'vppp',
  brume_page_follow_contexts: (created, madeCurrent, deleted) => {
    const {createContext, makeContextCurrent, deleteContext} = GL;
    GL.createContext = (canvas, attributes) => {
      attributes.majorVersion = 2;
      // A legacy program may draw over its last frame, or read it.
      attributes['preserveDrawingBuffer'] = true;
      const context = createContext(canvas, attributes);
      if (context) {{{ makeDynCall('vp', 'created') }}}(context);
      else err('brume: this browser gives no WebGL 2 context, which brume needs');
      return context;
    };
    GL.makeContextCurrent = (context) => {
      if (context && GL.currentContext?.handle === context) return makeContextCurrent(context);
      {{{ makeDynCall('vp', 'madeCurrent') }}}(0);
      const succeeded = makeContextCurrent(context);
      if (GL.currentContext) {{{ makeDynCall('vp', 'madeCurrent') }}}(context);
      return succeeded;
    };
    GL.deleteContext = (context) => {
      {{{ makeDynCall('vp', 'deleted') }}}(context);
      GL.contexts[context]?.GLctx.canvas.removeEventListener('webglcontextlost', brumeReportLoss);
      deleteContext(context);
    };
  },

  brume_page_after_callback__sig: 'vp',
  brume_page_after_callback: (done) => queueMicrotask(() => {
    if (!ABORT) {{{ makeDynCall('v', 'done') }}}();
  }),

  brume_page_drawing_buffer_size__deps: ['$GL'],
  brume_page_drawing_buffer_size__sig: 'vp',
  brume_page_drawing_buffer_size: (size) => {
    {{{ makeSetValue('size', 0, 'GLctx?.drawingBufferWidth', 'i32') }}};
    {{{ makeSetValue('size', 4, 'GLctx?.drawingBufferHeight', 'i32') }}};
  },

  $brumeReportLoss: () => {
    const print = err;
    print('brume: the browser has taken the WebGL context away, with all its textures and lists, so nothing more is ' +
          'drawn: reload the page');
    // Whatever else fails from here on has that cause.
    err = (line, ...more) => String(line).startsWith('brume: ') || print(line, ...more);
  },
  brume_page_watch_for_loss__deps: ['$GL', '$brumeReadSettings', '$brumeReportLoss'],
  brume_page_watch_for_loss__sig: 'v',
  brume_page_watch_for_loss: () => GLctx?.canvas.addEventListener('webglcontextlost', brumeReportLoss),
});
