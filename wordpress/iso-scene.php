<?php
/**
 * Plugin Name:       iso-scene
 * Description:       Interactive maps from a Tiled map or a picture and a table of places, as a block or a shortcode.
 * Version:           0.0.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       iso-scene
 */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

// The build writes the package's version here and in the header.
const VERSION = '0.0.0';

require __DIR__ . '/includes/uploads.php';
require __DIR__ . '/includes/library.php';
require __DIR__ . '/includes/map-files.php';
require __DIR__ . '/includes/render.php';
require __DIR__ . '/includes/preview.php';
require __DIR__ . '/includes/hand-written.php';

add_action( 'init', __NAMESPACE__ . '\register' );

function register(): void {
	$url = plugin_dir_url( __FILE__ );
	wp_register_style( 'iso-scene', $url . 'style.css', array(), VERSION );
	wp_register_script( 'iso-scene-map-files', $url . 'map-files.js', array(), VERSION, true );
	wp_register_script( 'iso-scene', $url . 'iso-scene.iife.js', array( 'iso-scene-map-files' ), VERSION, true );
	wp_register_script( 'iso-scene-preview', $url . 'preview.js', array(), VERSION, true );

	$packages = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-core-data', 'wp-data', 'wp-element', 'wp-i18n', 'wp-url' );
	wp_register_script( 'iso-scene-editor', $url . 'editor.js', $packages, VERSION, true );
	wp_set_script_translations( 'iso-scene-editor', 'iso-scene' );

	register_block_type( __DIR__, array( 'render_callback' => __NAMESPACE__ . '\render_block' ) );
	add_shortcode( 'iso_scene', __NAMESPACE__ . '\render_shortcode' );
}

/** Called by whatever prints a scene, so that other pages load nothing. */
function enqueue(): void {
	wp_enqueue_style( 'iso-scene' );
	wp_enqueue_script( 'iso-scene' );
}
