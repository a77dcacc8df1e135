<?php
/** Scenes written as HTML: keeps `wpautop` and curly quotes out of them, finds their maps' files and loads the script. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

// `wpautop` and `wptexturize` run at 10.
foreach ( array( 'the_content', 'widget_text_content' ) as $iso_scene_hook ) {
	add_filter( $iso_scene_hook, __NAMESPACE__ . '\set_scenes_aside', 9 );
	add_filter( $iso_scene_hook, __NAMESPACE__ . '\put_scenes_back', 11 );
}
// Block themes curl the quotes of the whole page once more.
add_filter( 'no_texturize_tags', fn( array $tags ) => array_merge( $tags, array( 'iso-scene' ) ) );
add_filter( 'render_block_core/html', __NAMESPACE__ . '\prepare_scenes' );
add_filter( 'widget_custom_html_content', __NAMESPACE__ . '\prepare_scenes' );

/** The scenes that are set aside, by the markup that stands in for each. */
function held_scenes(): \ArrayObject {
	static $scenes = null;
	return $scenes ??= new \ArrayObject();
}

/** Adds `data-files` to the start tag of a tile map whose `src` is in the media library. */
function list_map_files( array $found ): string {
	list( $tag, $attributes ) = $found;
	if ( false !== stripos( $attributes, 'data-files' ) || ! preg_match( '~\ssrc\s*=\s*(["\'])([^"\']*/[^"\']*)\1~i', $attributes, $src ) ) {
		return $tag;
	}
	$map = find_attachment( html_entity_decode( $src[2] ) );
	return $map ? sprintf( '<iso-tilemap data-files="%s"%s>', escape( map_files( $map )['json'] ), $attributes ) : $tag;
}

function prepare_scenes( $html ) {
	// An excerpt is made from the content, and then loses its tags.
	if ( ! is_string( $html ) || ! preg_match( '/<iso-scene[\s>]/i', $html ) || doing_filter( 'get_the_excerpt' ) ) {
		return $html;
	}
	enqueue();
	return preg_replace_callback( '/<iso-tilemap(\s[^<>]*+)>/i', __NAMESPACE__ . '\list_map_files', $html ) ?? $html;
}

function set_scenes_aside( $html ) {
	$hold = function ( array $found ): string {
		// A block element, so that no paragraph is wrapped around it, with a name that no post can guess.
		$stand_in                  = sprintf( '<div id="iso-scene-%s"></div>', wp_generate_password( 20, false ) );
		held_scenes()[ $stand_in ] = $found[0];
		return $stand_in;
	};
	$scene = '~<iso-scene[\s>](?:[^<]++|<(?!/iso-scene))*+</iso-scene\s*>~i';
	return is_string( $html ) ? preg_replace_callback( $scene, $hold, prepare_scenes( $html ) ) ?? $html : $html;
}

function put_scenes_back( $html ) {
	foreach ( held_scenes()->getArrayCopy() as $stand_in => $scene ) {
		if ( false !== strpos( $html, $stand_in ) ) {
			unset( held_scenes()[ $stand_in ] );
			$html = str_replace( $stand_in, do_shortcode( $scene ), $html );
		}
	}
	return $html;
}
