<?php
/** The markup of the block and the shortcode. Posts hold only settings, so any Author can publish a scene. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

/** Brackets are escaped too, since shortcodes run over what blocks print. */
function escape( string $text ): string {
	return strtr( esc_attr( $text ), array( '[' => '&#091;', ']' => '&#093;' ) );
}

/** An element around `$html`. An attribute that is `true` is written bare, and one that is `false` or empty is left out. */
function element( string $tag, array $attributes = array(), string $html = '' ): string {
	$start = $tag;
	foreach ( array_filter( $attributes, fn( $value ) => false !== $value && '' !== $value ) as $name => $value ) {
		$start .= true === $value ? " $name" : sprintf( ' %s="%s"', $name, escape( $value ) );
	}
	return "<$start>$html</$tag>";
}

/** Every setting of block.json, from a block, a shortcode or a preview's address. */
function read_settings( array $given ): array {
	$settings = array();
	foreach ( \WP_Block_Type_Registry::get_instance()->get_registered( 'iso-scene/map' )->attributes as $name => $schema ) {
		if ( isset( $schema['default'] ) ) {
			$value             = is_scalar( $given[ $name ] ?? null ) ? $given[ $name ] : $schema['default'];
			$settings[ $name ] = 'boolean' === $schema['type'] ? filter_var( $value, FILTER_VALIDATE_BOOLEAN ) : trim( (string) $value );
		}
	}
	return $settings;
}

/** The file that a setting names. One that is named but not there adds to `$problems`. */
function chosen_file( string $reference, array &$problems ): ?\WP_Post {
	$file = $reference ? find_attachment( $reference ) : null;
	if ( $reference && ! $file ) {
		/* translators: %s: file name, address or id */
		$problems[] = sprintf( __( 'The media library has no file “%s”. Upload it, or choose another.', 'iso-scene' ), $reference );
	}
	return $file;
}

function is_picture( \WP_Post $file ): bool {
	return 0 === strpos( $file->post_mime_type, 'image/' );
}

function ground_markup( \WP_Post $map, array &$problems ): string {
	if ( is_picture( $map ) ) {
		return element( 'iso-image', array( 'src' => original_url( $map->ID ) ) );
	}
	$files    = map_files( $map );
	$problems = array_merge( $problems, $files['problems'] );
	return element( 'iso-tilemap', array( 'src' => original_url( $map->ID ), 'data-files' => $files['json'] ) );
}

/** A route's attributes for the length of one cell, such as `12 m` or `2,5 km`. */
function read_scale( string $scale, array &$problems ): array {
	if ( preg_match( '/^(\d+(?:[.,]\d+)?)\s*(\pL.*)$/u', $scale, $parts ) ) {
		return array( 'cell-length' => strtr( $parts[1], ',', '.' ), 'length-unit' => $parts[2] );
	}
	if ( '' !== $scale ) {
		/* translators: %s: what was typed */
		$problems[] = sprintf( __( 'The length of a cell is “%s”. Give a number and a unit, such as 12 m.', 'iso-scene' ), $scale );
	}
	return array();
}

function fallback_markup( \WP_Post $map, ?\WP_Post $places, string $label ): string {
	$html = is_picture( $map ) ? wp_get_attachment_image( $map->ID, 'large', false, array( 'alt' => $label ) ) : '';
	$text = esc_html__( 'The interactive map needs JavaScript.', 'iso-scene' );
	if ( $places ) {
		$text .= ' ' . element( 'a', array( 'href' => original_url( $places->ID ) ), esc_html__( 'Download the list of places.', 'iso-scene' ) );
	}
	return element( 'noscript', array(), $html . element( 'p', array(), $text ) );
}

function scene_markup( array $settings, array &$problems ): string {
	// Counted apart from other ids, so that shared links outlive changes elsewhere on the page.
	static $count = 0;

	if ( ! $settings['map'] ) {
		$problems[] = __( 'No map is chosen. Name a Tiled map or a picture from the media library, as in map="town.tmx".', 'iso-scene' );
	}
	$map    = chosen_file( $settings['map'], $problems );
	$places = chosen_file( $settings['places'], $problems );
	if ( ! $map ) {
		return '';
	}
	enqueue();

	$id     = 'iso-scene-' . ++$count;
	$label  = '' !== $settings['label'] ? $settings['label'] : $map->post_title;
	$height = (int) $settings['height'];
	$nodes  = ground_markup( $map, $problems );
	if ( $places ) {
		$nodes .= element( 'iso-markers', array( 'src' => original_url( $places->ID ) ) );
	}
	if ( '' !== $settings['layer'] ) {
		$nodes .= element( 'iso-markers', array( 'layer' => $settings['layer'] ) );
	}
	if ( $settings['minimap'] ) {
		$nodes .= element( 'iso-minimap' );
	}
	$attributes = array(
		'id'        => $id,
		'label'     => $label,
		'loading'   => 'lazy',
		'controls'  => $settings['controls'],
		'deep-link' => $settings['deep_link'],
		'style'     => $height > 0 ? "height:{$height}px" : false,
	);
	// A picture does not say where its paths are.
	$has_directions = $settings['directory'] && $settings['directions'] && ! is_picture( $map );
	if ( $has_directions ) {
		$nodes .= element( 'iso-route', array( 'id' => "$id-route" ) + read_scale( $settings['scale'], $problems ) );
	}
	$directions = $has_directions ? array( 'route' => "$id-route" ) : array( 'directions' => 'false' );
	$directory  = $settings['directory'] ? element( 'iso-directory', array( 'for' => $id ) + $directions ) : '';
	return element( 'iso-scene', $attributes, $nodes ) . $directory . fallback_markup( $map, $places, $label );
}

/** A scene in a wrapper with the attributes given. Problems are shown only to those who can mend them. */
function render( array $given, string $wrapper = 'class="wp-block-iso-scene-map"' ): string {
	$problems = array();
	$html     = scene_markup( read_settings( $given ), $problems );
	if ( $problems && current_user_can( 'edit_posts' ) ) {
		wp_enqueue_style( 'iso-scene' );
		$notice = fn( $problem ) => element( 'p', array( 'class' => 'iso-scene-problem' ), escape( $problem ) );
		$html   = implode( array_map( $notice, $problems ) ) . $html;
	}
	return $html ? "<div $wrapper>$html</div>" : '';
}

function render_block( array $attributes ): string {
	return render( $attributes, get_block_wrapper_attributes() );
}

/** A bare word, as in `[iso_scene directory]`, turns a setting on. */
function render_shortcode( $attributes ): string {
	$given = array();
	foreach ( $attributes ?: array() as $name => $value ) {
		$given[ strtr( strtolower( is_int( $name ) ? $value : $name ), '-', '_' ) ] = is_int( $name ) ? true : $value;
	}
	$align = in_array( $given['align'] ?? '', array( 'wide', 'full' ), true ) ? " align{$given['align']}" : '';
	return render( $given, "class=\"wp-block-iso-scene-map$align\"" );
}
