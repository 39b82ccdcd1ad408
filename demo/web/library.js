// An Emscripten library: what the viewer asks of its page. page.h declares the functions; site/page.js fills Module.

addToLibrary({
  page_make_context__deps: ['$GL'],
  page_make_context: (antialias) => {
    const attributes = {majorVersion: 2, alpha: false, antialias: !!antialias, enableExtensionsByDefault: true};
    const context = GL.createContext(Module['canvas'], attributes);
    return !!context && GL.makeContextCurrent(context);
  },

  page_copy_text__deps: ['$UTF8ToString'],
  page_copy_text: (text) => Module['copyText'](UTF8ToString(text)),

  page_copy_link__deps: ['$UTF8ToString'],
  page_copy_link: (query) => Module['copyLink'](UTF8ToString(query)),
});
