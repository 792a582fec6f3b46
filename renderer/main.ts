import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import './ui/base.css';
import { mount } from 'svelte';
import App from './shell/frame/App.svelte';

// Diagrams measure their text, so the fonts must be there first.
const fonts = ['13px "Inter Variable"', '13px "JetBrains Mono Variable"'].map((font) => document.fonts.load(font));
void Promise.allSettled(fonts).then(() => mount(App, { target: document.body }));
