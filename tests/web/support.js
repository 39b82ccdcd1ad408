// An Emscripten library, for support.cpp.

addToLibrary({
  test_create_context__deps: ['$GL'],
  test_create_context: (width, height) => {
    const canvas = Object.assign(document.createElement('canvas'), {width, height});
    return GL.createContext(canvas, {alpha: true, depth: true, stencil: true, antialias: false});
  },

  test_make_current__deps: ['$GL'],
  test_make_current: (context) => GL.makeContextCurrent(context),

  // A browser keeps only 16.
  test_delete_context__deps: ['$GL'],
  test_delete_context: (context) => {
    const loser = GL.contexts[context].GLctx.getExtension('WEBGL_lose_context');
    GL.deleteContext(context);
    loser.loseContext();
  },

  $testStderr__postset: '{ const print = err; err = (line) => { testStderr.push(line); print(line); }; }',
  $testStderr: [],
  test_stderr_text__deps: ['$testStderr', '$stringToNewUTF8'],
  test_stderr_text: (forget) => stringToNewUTF8(testStderr.splice(0, forget ? Infinity : 0).concat(testStderr).join('\n')),
});
