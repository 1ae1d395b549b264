import type { Component } from 'svelte'

/** A lucide icon. Import each from `@lucide/svelte/icons/NAME`, which keeps the build quick. */
export type Icon = Component<{ size?: number }>

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger'

export interface Option<Value> {
  value: Value
  label: string
  icon?: Icon
  disabled?: boolean
}

export interface MenuItem {
  label: string
  icon?: Icon
  /** Makes the item one of a choice. */
  checked?: boolean
  danger?: boolean
  disabled?: boolean
  /** Draws a line above the item. */
  separated?: boolean
  onselect(): void
}

export interface Column<Row> {
  label: string
  /** Explains the column, on hovering over its header. */
  hint?: string
  /** What the column is sorted and searched by. */
  value(row: Row): string | number | null
  /** What is shown, where that is not the value. */
  text?(row: Row): string
  /** From 0 to 1: the length of a bar beside the text. */
  bar?(row: Row): number
  /** Makes the text a link. */
  onselect?(row: Row): void
  numeric?: boolean
  /** A CSS grid track. */
  width?: string
}
