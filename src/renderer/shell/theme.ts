import type { GlobalThemeOverrides } from 'naive-ui'
import { computed, watchEffect } from 'vue'
import { isDark } from './preferences'

// Every text colour has a contrast of at least 4.5 on the page, the surface and the tints.
const LIGHT = {
  page: '#f3f5f8',
  surface: '#ffffff',
  raised: '#eef1f5',
  line: '#d8dee6',
  control: '#8793a3',
  text: '#1b2430',
  muted: '#556070',
  accent: '#14508c',
  accentHover: '#1d64ab',
  accentTint: '#e4eefa',
  good: '#17663f',
  goodTint: '#e4f4ea',
  warning: '#7f5200',
  warningTint: '#fdf2d9',
  trouble: '#b3261e',
  troubleTint: '#fceae8'
}

const DARK: typeof LIGHT = {
  page: '#12161c',
  surface: '#1b212a',
  raised: '#252d38',
  line: '#343e4c',
  control: '#6d7a8c',
  text: '#e6eaf0',
  muted: '#a5b0bf',
  accent: '#86bbf2',
  accentHover: '#a5cdf6',
  accentTint: '#1e3249',
  good: '#74d3a0',
  goodTint: '#193226',
  warning: '#f0c468',
  warningTint: '#382e16',
  trouble: '#ff9a90',
  troubleTint: '#3f2120'
}

export const FONT = "'Latin Apostrophe', 'Noto Sans SC Variable', system-ui, sans-serif"

/** For charts. Style sheets use the same colours as variables: `accentTint` is `--accent-tint`. */
export const colours = computed(() => (isDark.value ? DARK : LIGHT))

watchEffect(() => {
  const { style } = document.documentElement
  for (const [name, colour] of Object.entries(colours.value)) {
    style.setProperty(`--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`, colour)
  }
  style.setProperty('--font', `var(--punctuation), ${FONT}`)
  style.colorScheme = isDark.value ? 'dark' : 'light'
})

export const naiveOverrides = computed((): GlobalThemeOverrides => {
  const { accent, accentHover, trouble, warning, good, text, muted, surface, control } = colours.value
  return {
    common: {
      fontFamily: 'var(--font)',
      lineHeight: '1.45',
      borderRadius: '6px',
      heightMedium: '32px',
      primaryColor: accent,
      primaryColorHover: accentHover,
      primaryColorPressed: accent,
      primaryColorSuppl: accent,
      infoColor: accent,
      errorColor: trouble,
      errorColorHover: trouble,
      errorColorPressed: trouble,
      warningColor: warning,
      successColor: good,
      textColor1: text,
      textColor2: text,
      textColor3: muted,
      placeholderColor: muted,
      borderColor: control,
      cardColor: surface,
      modalColor: surface,
      popoverColor: surface
    }
  }
})
