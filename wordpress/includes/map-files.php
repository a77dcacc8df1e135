<?php
/** Finds the tilesets, templates and images of a map in the media library. map-files.js hands them to the scene. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

const MAX_MAP_FILES = 2000;
const LIBRARY_STAMP = 'iso_scene_library_stamp';

add_action( 'add_attachment', __NAMESPACE__ . '\forget_map_files' );
add_action( 'edit_attachment', __NAMESPACE__ . '\forget_map_files' );
add_action( 'delete_attachment', __NAMESPACE__ . '\forget_map_files' );

function forget_map_files(): void {
	update_option( LIBRARY_STAMP, wp_generate_uuid4() );
}

/** The paths that a Tiled file refers to, as written. Web addresses and embedded images need no finding. */
function referenced_paths( int $id ): array {
	$file = (string) get_attached_file( $id );
	if ( ! in_array( form_of( $file ), array( 'xml', 'json' ), true ) || ! is_readable( $file ) ) {
		return array();
	}
	$text = decode_text( file_get_contents( $file ) );
	if ( 'xml' === form_of( $file ) ) {
		preg_match_all( '/\s(?:source|template)\s*=\s*("[^"]*+"|\'[^\']*+\')/', $text, $found );
		$decode = fn( $quoted ) => html_entity_decode( substr( $quoted, 1, -1 ), ENT_QUOTES | ENT_XML1, 'UTF-8' );
	} else {
		preg_match_all( '/"(?:source|template|image)"\s*:\s*("(?!data:)(?:[^"\\\\]++|\\\\.)*+")/', $text, $found );
		$decode = fn( $quoted ) => (string) json_decode( $quoted );
	}
	return preg_grep( '/^$|^(https?|data):/i', array_map( $decode, array_unique( $found[1] ) ), PREG_GREP_INVERT );
}

/** A path as seen from the map's folder, given that of the file that holds it. */
function path_from_map( string $path, string $referrer ): string {
	$path  = strtr( $path, '\\', '/' );
	$parts = array();
	foreach ( explode( '/', preg_match( '~^(/|[a-z]:)~i', $path ) ? $path : dirname( $referrer ) . "/$path" ) as $part ) {
		if ( '..' === $part && $parts && '..' !== end( $parts ) ) {
			array_pop( $parts );
		} elseif ( '.' !== $part ) {
			$parts[] = $part;
		}
	}
	return implode( '/', $parts );
}

/** Of the files with a path's name, the one that was uploaded nearest in time to the map. */
function uploaded_with( \WP_Post $map, string $path ): ?\WP_Post {
	$files = prefer_author( attachments_named( $path ), (int) $map->post_author );
	$gaps  = array_map( fn( $file ) => abs( strtotime( $file->post_date_gmt ) - strtotime( $map->post_date_gmt ) ), $files );
	return $files ? $files[ array_search( min( $gaps ), $gaps, true ) ] : null;
}

/** Follows a map's references. Gives attachment ids by path, missing names, and pairs of paths that share a name. */
function search_map_files( \WP_Post $map ): array {
	$result = array( 'ids' => array(), 'missing' => array(), 'clashes' => array() );
	$seen   = array();
	$queue  = array( array( $map->ID, 'map' ) );
	while ( $queue ) {
		list( $referrer_id, $referrer ) = array_shift( $queue );
		foreach ( array_slice( referenced_paths( $referrer_id ), 0, max( 0, MAX_MAP_FILES - count( $seen ) ) ) as $written ) {
			$path = path_from_map( $written, $referrer );
			$name = plain_name( $path );
			if ( ! isset( $seen[ $name ] ) ) {
				$seen[ $name ] = array( 'path' => $path, 'id' => uploaded_with( $map, $path )->ID ?? 0 );
				if ( $seen[ $name ]['id'] ) {
					$queue[] = array( $seen[ $name ]['id'], $path );
				} else {
					$result['missing'][] = wp_basename( $path );
				}
			} elseif ( 0 !== strcasecmp( $seen[ $name ]['path'], $path ) ) {
				$result['clashes'][ $name ] = array( $seen[ $name ]['path'], $path );
			}
			$result['ids'][ $written ] = $seen[ $name ]['id'];
		}
	}
	return $result;
}

/** A map's files as JSON for `data-files`, and what its editor should know. The search is kept until the library changes. */
function map_files( \WP_Post $map ): array {
	$key   = "iso_scene_files_$map->ID";
	$stamp = get_option( LIBRARY_STAMP );
	$found = get_transient( $key );
	if ( ! $found || $found['stamp'] !== $stamp ) {
		$found = array( 'stamp' => $stamp ) + search_map_files( $map );
		set_transient( $key, $found, WEEK_IN_SECONDS );
	}

	$problems = array();
	if ( $found['missing'] ) {
		/* translators: %s: list of file names */
		$problems[] = sprintf( __( 'The map needs files that are not in the media library. Upload %s.', 'iso-scene' ), wp_sprintf( '%l', $found['missing'] ) );
	}
	foreach ( $found['clashes'] as $paths ) {
		/* translators: 1, 2: file paths */
		$problems[] = vsprintf( __( 'The map uses both %1$s and %2$s, but the media library has no folders. Rename one of them.', 'iso-scene' ), $paths );
	}
	$ids = array_filter( $found['ids'] );
	_prime_post_caches( array_values( $ids ), false );
	$urls = (object) array_map( __NAMESPACE__ . '\original_url', $ids );
	return array( 'json' => wp_json_encode( $urls, JSON_HEX_AMP | JSON_UNESCAPED_SLASHES ), 'problems' => $problems );
}
