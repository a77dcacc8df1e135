<?php
/** Finds files in the media library by the names that they had before WordPress renamed them and sorted them by month. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

const NAME_KEY = '_iso_scene_name';

add_filter( 'wp_handle_upload_prefilter', __NAMESPACE__ . '\remember_name', 0 );
add_filter( 'wp_handle_sideload_prefilter', __NAMESPACE__ . '\remember_name', 0 );

/** A path's last part, in the form in which names are compared. */
function plain_name( string $path ): string {
	return strtolower( sanitize_file_name( wp_basename( $path ) ) );
}

/** Stores an upload's own name on the attachment that is about to be made for it. */
function remember_name( array $file ): array {
	static $store = null;
	remove_action( 'add_attachment', $store ?? '' );
	$store = function ( int $id ) use ( $file, &$store ): void {
		remove_action( 'add_attachment', $store );
		update_post_meta( $id, NAME_KEY, plain_name( $file['name'] ) );
	};
	add_action( 'add_attachment', $store );
	return $file;
}

/** The attachments that were uploaded under a path's name, newest first. */
function attachments_named( string $path ): array {
	$name  = plain_name( $path );
	$query = fn( array $condition ) => get_posts(
		array(
			'post_type'   => 'attachment',
			'numberposts' => 200,
			'orderby'     => array( 'date' => 'DESC', 'ID' => 'DESC' ),
			'meta_query'  => $condition,
		)
	);
	// What was uploaded before the plugin was active is known only by its present name.
	$stored = '(^|/)' . preg_quote( pathinfo( $name, PATHINFO_FILENAME ) ) . '(-scaled)?[.]' . preg_quote( extension( $name ) ) . '$';
	return $query( array( array( 'key' => NAME_KEY, 'value' => $name ) ) ) ?: $query(
		array(
			array( 'key' => '_wp_attached_file', 'value' => $stored, 'compare' => 'REGEXP' ),
			array( 'key' => NAME_KEY, 'compare' => 'NOT EXISTS' ),
		)
	);
}

/** An author's own files where there are any, so that someone else's upload never changes a published map. */
function prefer_author( array $attachments, int $author ): array {
	return array_values( array_filter( $attachments, fn( $file ) => (int) $file->post_author === $author ) ) ?: $attachments;
}

/** The attachment with an id, an address or a file name. */
function find_attachment( string $reference ): ?\WP_Post {
	if ( false !== strpos( $reference, '/' ) ) {
		$reference = (string) attachment_url_to_postid( \WP_Http::make_absolute_url( $reference, home_url( '/' ) ) );
	}
	if ( ! ctype_digit( $reference ) ) {
		return prefer_author( attachments_named( $reference ), (int) ( get_post()->post_author ?? 0 ) )[0] ?? null;
	}
	$post = (int) $reference ? get_post( (int) $reference ) : null;
	return $post && 'attachment' === $post->post_type && 'trash' !== $post->post_status ? $post : null;
}

/** WordPress shrinks large images, which would move every tile and marker on them. */
function original_url( int $id ): string {
	return (string) ( wp_get_original_image_url( $id ) ?: wp_get_attachment_url( $id ) );
}
