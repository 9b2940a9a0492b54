import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import './styles/colors.css';
import './styles/guides.css';

export default { extends: DefaultTheme } satisfies Theme;
