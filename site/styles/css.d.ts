/** The bundler handles these imports. */
declare module '*.css';
