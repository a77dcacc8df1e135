<?php
/** Lets maps, tilesets and tables into the media library, after a look at what they hold. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

/** Each extension's media type, and the form that its content must have. */
const FILE_TYPES = array(
	'tmx'  => array( 'application/x-tiled-map', 'xml' ),
	'tmj'  => array( 'application/x-tiled-map', 'json' ),
	'tsx'  => array( 'application/x-tiled-tileset', 'xml' ),
	'tsj'  => array( 'application/x-tiled-tileset', 'json' ),
	'tx'   => array( 'application/x-tiled-template', 'xml' ),
	'tj'   => array( 'application/x-tiled-template', 'json' ),
	'json' => array( 'application/json', 'json' ),
	'csv'  => array( 'text/csv', 'table' ),
	'tsv'  => array( 'text/tab-separated-values', 'table' ),
	'txt'  => array( 'text/plain', 'table' ),
);

add_filter( 'upload_mimes', __NAMESPACE__ . '\allow_types' );
add_filter( 'wp_check_filetype_and_ext', __NAMESPACE__ . '\recognize_type', 10, 4 );
add_filter( 'wp_handle_upload_prefilter', __NAMESPACE__ . '\check_upload' );
add_filter( 'wp_handle_sideload_prefilter', __NAMESPACE__ . '\check_upload' );
add_filter( 'wp_upload_bits', __NAMESPACE__ . '\check_bits' );

function extension( string $name ): string {
	return strtolower( pathinfo( $name, PATHINFO_EXTENSION ) );
}

/** `xml`, `json` or `table` for the files in FILE_TYPES, else nothing. */
function form_of( string $name ): ?string {
	return FILE_TYPES[ extension( $name ) ][1] ?? null;
}

/** Bytes as UTF-8, from UTF-8, UTF-16 with a byte-order mark, or Windows-1252. */
function decode_text( string $bytes ): string {
	$is_utf16 = in_array( substr( $bytes, 0, 2 ), array( "\xFF\xFE", "\xFE\xFF" ), true );
	if ( ( $is_utf16 || ! preg_match( '//u', $bytes ) ) && function_exists( 'iconv' ) ) {
		$bytes = (string) @iconv( $is_utf16 ? 'UTF-16' : 'WINDOWS-1252', 'UTF-8//IGNORE', $bytes );
	}
	return 0 === strncmp( $bytes, "\xEF\xBB\xBF", 3 ) ? substr( $bytes, 3 ) : $bytes;
}

/** Whether content has the form given. A browser that opens the file by its address must find nothing to run. */
function has_form( string $bytes, string $form ): bool {
	$text = ltrim( decode_text( $bytes ), " \t\r\n\f" );
	if ( 0 !== preg_match( '/[\x00-\x08\x0E-\x1F]/', $text ) ) {
		return false;
	}
	if ( 'json' === $form ) {
		return 1 === preg_match( '/^[[{]/', $text );
	}
	if ( 'table' === $form ) {
		return 1 === preg_match( '/^[^<]/', $text );
	}
	// XML runs scripts only through a namespace, a style sheet or a DTD's declarations. Tiled writes none.
	$start = '/^(<\?xml\s[^>]*>\s*(<!--[^>]*-->\s*)*)?(<!DOCTYPE (map|tileset) SYSTEM "[^"<>]*">\s*)?<(map|tileset|template)[\s>]/';
	return 1 === preg_match( $start, $text ) && 0 === preg_match( '/\sxmlns[\s:=]|<\?xml-stylesheet/', $text );
}

/** Why a file is refused, or nothing. Tables are left to WordPress, which allows them without this plugin. */
function refusal( string $name, callable $read ): ?string {
	$form = form_of( $name );
	if ( ! $form || 'table' === $form || has_form( $read(), $form ) ) {
		return null;
	}
	if ( 'json' === extension( $name ) ) {
		/* translators: %s: file name */
		return sprintf( __( '%s does not hold a JSON object or list. Export it again.', 'iso-scene' ), sanitize_file_name( $name ) );
	}
	/* translators: %s: file name */
	return sprintf( __( '%s is not a map, tileset or template as Tiled saves them. Save it again from Tiled.', 'iso-scene' ), sanitize_file_name( $name ) );
}

function allow_types( array $types ): array {
	$added = array_filter( FILE_TYPES, fn( $type ) => 'table' !== $type[1] );
	return $types + array_map( fn( $type ) => $type[0], $added );
}

/** WordPress guesses a type from the content, and refuses Tiled's files and many real tables when it guesses otherwise. */
function recognize_type( array $found, $path, $name, $allowed ): array {
	$form = form_of( $name );
	if ( $found['type'] || ! $form || ! is_readable( $path ) || ! has_form( file_get_contents( $path ), $form ) ) {
		return $found;
	}
	return wp_check_filetype( $name, $allowed ) + $found;
}

function check_upload( array $file ): array {
	if ( empty( $file['error'] ) ) {
		$file['error'] = refusal( $file['name'], fn() => (string) file_get_contents( $file['tmp_name'] ) ) ?? 0;
	}
	return $file;
}

/** XML-RPC uploads come this way. Text in place of the array is the error. Importers pass no content. */
function check_bits( $upload ) {
	return empty( $upload['bits'] ) ? $upload : ( refusal( $upload['name'], fn() => $upload['bits'] ) ?? $upload );
}
